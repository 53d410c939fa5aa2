// Installing as a user would: with npm, in an empty folder outside the checkout.
import { execFile, execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";
import { OWN_ENV, temporaryFolder } from "./command.ts";

/** An empty project with a space in its path, until the test ends. `account` owns it, if given. */
export function emptyProject(account = undefined) {
  const home = temporaryFolder();
  onTestFinished(() => fs.promises.rm(home, { recursive: true }));
  const cwd = path.join(home, "my project");
  fs.mkdirSync(cwd);
  fs.writeFileSync(path.join(cwd, "package.json"), '{ "private": true, "type": "module" }');
  // `npm test` passes on its own settings, such as which project it is in.
  const env = Object.fromEntries(Object.entries(OWN_ENV).filter(([name]) => !/^npm_/.test(name)));
  const options = { cwd, ...account, env: account ? { ...env, HOME: home } : env };

  async function run(command, args) {
    const { stdout } = await promisify(execFile)(command, args, options).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });
    return stdout;
  }

  function install(...packages) {
    if (account) execFileSync("chown", ["-R", `${account.uid}:${account.gid}`, home]);
    return run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", ...packages]);
  }
  return { home, options, run, install };
}
