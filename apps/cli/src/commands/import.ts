import { Command } from "commander";

// Registered in program.ts already: give it its arguments and action here.
export const importCommand = new Command("import");
