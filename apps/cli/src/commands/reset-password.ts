import { Command } from "commander";

export const resetPasswordCommand = new Command("reset-password")
  .description("give an account a new password, and end its sessions and API tokens")
  .argument("<email>", "the account's e-mail address")
  .action(async (email: string) => {
    const [{ resetPassword }, { withDatabase }] = await Promise.all([
      import("@cenario/api"),
      import("../installation/database.ts"),
    ]);
    const password = await withDatabase((database) => resetPassword(database, email));
    console.log(`The new password is ${password}`);
  });
