import fs from "node:fs";
import { InputError } from "@cenario/model";

const REASONS: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "Is a folder, not a file.",
  EACCES: "You may not read this file.",
};

export function readText(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(file, REASONS[code] ?? message);
  }
}
