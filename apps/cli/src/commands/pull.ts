import { Command } from "commander";

// Registered in program.ts already: give it its arguments and action here.
export const pullCommand = new Command("pull");
