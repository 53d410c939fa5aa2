import { Command } from "commander";

/** A bundle comes from anywhere, and its text must not steer the terminal. */
const print = (line: string): void => console.log(line.replace(/\p{Control}/gu, " "));

export const verifyCommand = new Command("verify")
  .description("recompute a bundle's results and report any difference")
  .argument("<bundle>", "a bundle downloaded from a page")
  .action(async (file: string) => {
    const [{ verifyBundle }, { readText }] = await Promise.all([
      import("@cenario/api/verify"),
      import("../read-text.ts"),
    ]);
    const { bundle, engineVersion, valuesChecked, largestDifference, differences } = verifyBundle(
      readText(file),
    );
    print(`${bundle.snapshot.title} (${bundle.url})`);
    print(`Checksum ${bundle.checksum}`);
    print(
      `Computed by engine ${bundle.snapshot.engineVersion}, and recomputed by engine ${engineVersion}.`,
    );
    differences.forEach(print);
    if (differences.length > 0) process.exitCode = 1;
    else if (largestDifference === 0) print(`All ${valuesChecked} values are identical.`);
    else
      print(
        `All ${valuesChecked} values agree, to a relative ${largestDifference.toExponential(1)} at worst.`,
      );
  });
