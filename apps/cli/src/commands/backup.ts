import { Command } from "commander";

export const backupCommand = new Command("backup")
  .description("write all of the installation to one file, while it runs or not")
  .argument("<file>", "the file to make, such as cenario.backup")
  .action(async (file: string) => {
    const { backUpInstallation } = await import("../installation/backups.ts");
    await backUpInstallation(file);
    console.log(`Wrote ${file}. It holds private work and password hashes, so keep it safe.`);
  });

export const restoreCommand = new Command("restore")
  .description("fill a new CENARIO_DATA_DIR, or an empty database at DATABASE_URL, from a backup")
  .argument("<file>", "a file made by `cenario backup`")
  .action(async (file: string) => {
    const { restoreInstallation } = await import("../installation/backups.ts");
    await restoreInstallation(file);
    console.log(`Restored ${file}.`);
  });
