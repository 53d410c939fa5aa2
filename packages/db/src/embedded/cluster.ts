import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { SetupError } from "../setup-error.ts";
import { accountFor, canReach, handOver, type Account } from "./account.ts";
import { findBinaries, moveIntoPlace } from "./binaries.ts";

const USER = "cenario";
const PORT_LINE_OF_PID_FILE = 3;

/** A PostgreSQL data folder, driven through pg_ctl so that a server left running can be adopted. */
export class Cluster {
  readonly #home: string;
  readonly #bin: string;
  readonly #account: Account | undefined;

  private constructor(home: string, bin: string, account: Account | undefined) {
    this.#home = home;
    this.#bin = bin;
    this.#account = account;
  }

  /** Creates the cluster when `home` doesn't exist. */
  static async at(home: string): Promise<Cluster> {
    const account = accountFor(home);
    const bin = await findBinaries(account);
    if (!fs.existsSync(home)) {
      const draft = fs.mkdtempSync(`${home}.draft-`);
      await new Cluster(draft, bin, account).#initialise();
      moveIntoPlace(draft, home);
    }
    checkMajorVersion(home, bin);
    handOver(account, home);
    return new Cluster(home, bin, account);
  }

  get logFile(): string {
    return path.join(this.#home, "postgres.log");
  }

  /** Starts the server unless it runs already, and returns its URL. */
  async start(port?: string): Promise<string> {
    if (!(await this.#pgCtl("status"))) {
      const options = `-p ${port ?? (await freePort())} -c listen_addresses=127.0.0.1 -c unix_socket_directories=`;
      const started = await this.#pgCtl("start", "-w", "-l", "postgres.log", "-o", options);
      // Another process may have started it in the meantime.
      if (!started && !(await this.#pgCtl("status"))) {
        throw new SetupError(`PostgreSQL did not start: see ${this.logFile}.`);
      }
    }
    const pidFile = fs.readFileSync(path.join(this.#home, "data", "postmaster.pid"), "utf8");
    const password = fs.readFileSync(path.join(this.#home, "password"), "utf8");
    return `postgresql://${USER}:${password}@127.0.0.1:${pidFile.split("\n")[PORT_LINE_OF_PID_FILE]}/postgres`;
  }

  async stop(): Promise<void> {
    await this.#pgCtl("stop", "-w", "-m", "fast");
  }

  async #initialise(): Promise<void> {
    fs.writeFileSync(path.join(this.#home, "password"), randomBytes(24).toString("hex"), {
      mode: 0o600,
    });
    handOver(this.#account, this.#home);
    const access = ["-U", USER, "-A", "scram-sha-256", "--pwfile=password"];
    const text = [
      "-E",
      "UTF8",
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
    ];
    if (!(await this.#run("initdb", [...access, ...text]))) {
      throw new SetupError(
        `PostgreSQL could not create its files: see ${path.join(this.#home, "commands.log")}.`,
      );
    }
  }

  #pgCtl(...args: string[]): Promise<boolean> {
    return this.#run("pg_ctl", args);
  }

  async #run(program: string, args: string[]): Promise<boolean> {
    const log = fs.openSync(path.join(this.#home, "commands.log"), "a");
    // Under a folder such as /root the account can't walk to its files by name. It can through a
    // descriptor that it inherits, so no folder's permissions have to be opened.
    const inherited = canReach(this.#account, this.#home) ? [] : [fs.openSync(this.#home, "r")];
    const home = inherited.length > 0 ? "/proc/self/fd/3" : this.#home;
    try {
      const child = spawn(path.join(this.#bin, program), [...args, "-D", path.join(home, "data")], {
        ...this.#account,
        cwd: this.#home,
        stdio: ["ignore", "ignore", log, ...inherited],
      });
      const [code] = (await once(child, "exit")) as [number | null];
      return code === 0;
    } finally {
      for (const descriptor of [log, ...inherited]) fs.closeSync(descriptor);
    }
  }
}

/** PostgreSQL opens only the files of its own major version. */
function checkMajorVersion(home: string, bin: string): void {
  const stored = fs.readFileSync(path.join(home, "data", "PG_VERSION"), "utf8").trim();
  const banner = execFileSync(path.join(bin, "pg_ctl"), ["--version"], { encoding: "utf8" });
  const installed = /\d+/.exec(banner)?.[0];
  if (stored === installed) return;
  throw new SetupError(
    `${home} is of PostgreSQL ${stored}, and this Cenario has ${installed}: run "cenario backup" with the release that made it, then "cenario restore" with this one and a new CENARIO_DATA_DIR.`,
  );
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), "close");
  return port;
}
