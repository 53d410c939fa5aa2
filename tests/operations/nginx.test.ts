// The supplied configuration, before two servers. Skipped where nginx is not on the PATH.
import { once } from "node:events";
import http from "node:http";
import { json } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { signUp } from "../support/client.ts";
import { startDraws } from "../support/draws.ts";
import { FOLLOW } from "../support/fits.ts";
import { post, runJob } from "../support/imports.ts";
import { hasNginx, startNginx } from "../support/nginx.ts";
import { newDatabase, startServer } from "../support/server.ts";
import { subscribe } from "../support/subscribe.ts";
import { createStudy, update } from "../support/work.ts";

async function startInstallation() {
  const env = {
    DATABASE_URL: await newDatabase(),
    CENARIO_SIGN_INS_PER_MINUTE: "1",
    CENARIO_LOG_LEVEL: "info",
  };
  const servers = await Promise.all([1, 2].map(() => startServer({ web: true, env })));
  const front = await startNginx(servers);
  return { servers, front, owner: await signUp(front, "Owner") };
}

const { servers, front, owner } = hasNginx ? await startInstallation() : {};

/** Guesses a password from another of this machine's addresses, and gives the error's code. */
async function guessFrom(localAddress, attempt) {
  const headers = { "content-type": "application/json", "x-forwarded-for": `192.0.2.${attempt}` };
  const request = http.request(`${front.url}/graphql`, { method: "POST", headers, localAddress });
  const query = `mutation { signIn(email: "${attempt}@example.org", password: "a wrong guess") { id } }`;
  const [response] = await once(request.end(JSON.stringify({ query })), "response");
  return (await json(response)).errors[0].extensions.code;
}

describe.runIf(hasNginx)("behind nginx", () => {
  test("both servers know a session, and links have the proxy's address", async () => {
    for (let turn = 0; turn < 4; turn++) {
      expect(await owner.request("{ me { email } }")).toEqual({ me: { email: owner.email } });
      expect(await (await owner.fetch("/p/brazil-relaxed-isolation")).text()).toContain(
        `${front.url}/p/brazil-relaxed-isolation`,
      );
    }
    for (const { output } of servers) expect(output.stderr).toContain('"route":"graphql"');
  });

  test("progress arrives while the job is still running", async () => {
    const { base } = await createStudy(owner);
    const uncertainty = { parameters: ["beta"], relative: 0.1, draws: 1_000_000 };
    await update(owner, "Scenario", base, { days: 7_000, uncertainty });
    const id = await startDraws(owner, base);
    const states = [];
    for await (const { data } of subscribe(owner, FOLLOW, { id })) {
      states.push(data.jobProgress.state);
      if (states.at(-1) === "RUNNING")
        await owner.request(`mutation { cancelJob(id: "${id}") { id } }`);
    }
    expect(states.slice(-2)).toEqual(["RUNNING", "CANCELLED"]);
  });

  test("an upload larger than nginx's usual limit is imported", async () => {
    const padding = `${" ".repeat(99)}\n`.repeat(30_000);
    const file = `region,date,cases_cumulative\nTown,2021-03-01,1\n${padding}Town,2021-03-02,5\n`;
    const { id } = await (await post(owner, "town.csv", file)).json();
    expect(await runJob(owner, "startImport", id)).toMatchObject({ state: "SUCCEEDED" });
  });

  test.runIf(process.platform === "linux")(
    "a rate limit counts a visitor's own address on both servers, whatever it claims",
    async () => {
      const codes = [];
      for (let attempt = 1; attempt <= 12; attempt++)
        codes.push(await guessFrom("127.0.0.2", attempt));
      expect(codes.lastIndexOf("UNAUTHENTICATED")).toBe(9);
      expect(codes.at(-1)).toBe("RATE_LIMITED");
      expect(await guessFrom("127.0.0.3", 13)).toBe("UNAUTHENTICATED");
    },
  );

  test("one server carries on when the other is killed", async () => {
    await servers[0].stop("SIGKILL");
    for (let turn = 0; turn < 4; turn++)
      expect(await owner.request("{ me { email } }")).toEqual({ me: { email: owner.email } });
  });
});
