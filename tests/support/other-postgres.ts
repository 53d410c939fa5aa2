import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { freePort, ORDINARY_ACCOUNT } from "./command.ts";

/**
 * A cluster in `folder` from the initdb and pg_ctl in `bin`. It sorts text as English does, like
 * most installed ones and unlike the embedded one.
 */
export async function openOtherPostgres(bin, folder) {
  const run = (program, ...args) =>
    execFileSync(path.join(bin, program), [...args, "-D", path.join(folder, "data")], {
      ...ORDINARY_ACCOUNT,
      cwd: folder,
      stdio: ["ignore", "ignore", "inherit"],
    });
  const [password, port] = [randomUUID(), await freePort()];
  fs.writeFileSync(path.join(folder, "password"), password);
  if (ORDINARY_ACCOUNT) fs.chownSync(folder, ORDINARY_ACCOUNT.uid, ORDINARY_ACCOUNT.gid);

  const text = ["-E", "UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=en-US"];
  run("initdb", "-U", "cenario", "-A", "scram-sha-256", "--pwfile=password", ...text);
  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=`;
  run("pg_ctl", "start", "-w", "-l", "postgres.log", "-o", options);
  return {
    url: `postgresql://cenario:${password}@127.0.0.1:${port}/postgres`,
    close: () => run("pg_ctl", "stop", "-w", "-m", "fast"),
  };
}
