import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";

export interface Account {
  uid: number;
  gid: number;
}

/**
 * PostgreSQL refuses to run as root. Root runs it as the owner of `folder`, or as nobody when that
 * is root or there is no folder yet. Anyone else runs it as themselves, and gets undefined.
 */
export function accountFor(folder: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = fs.statSync(folder, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"]));
  return { uid: id("-u"), gid: id("-g") };
}

export function canReach(account: Account | undefined, file: string): boolean {
  return !account || spawnSync("test", ["-x", file], { ...account, cwd: "/" }).status === 0;
}

export function handOver(account: Account | undefined, folder: string): void {
  if (!account || fs.statSync(folder).uid === account.uid) return;
  execFileSync("chown", ["-R", "--", `${account.uid}:${account.gid}`, folder]);
}
