import type { Terminal } from "./terminal";

export interface Option {
  /** What the option takes, as help shows it. An option without this is a switch. */
  value?: string;
  help: string;
  required?: boolean;
}

/** One declaration gives a command's parsing and its help. */
export interface Command {
  name: string;
  summary: string;
  /** The one argument that it takes, if any. */
  operand?: { name: string; help: string };
  options: Record<string, Option>;
  run(given: Given, terminal: Terminal): Promise<void>;
}

export interface Given {
  operand: string;
  /** By option. A switch that is on is "true". */
  options: Record<string, string | undefined>;
}

export const FORCE: Option = { help: "Overwrite what is already there." };
