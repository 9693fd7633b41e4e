import { parseArgs } from "node:util";
import { HostError } from "../hosts/host";
import { Unreadable } from "../tables/limits";
import { listed, nearest } from "../tables/spelling";
import { build } from "./build";
import type { Command, Given } from "./command";
import { example } from "./example";
import { version } from "./installation";
import { serve } from "./serve";
import { site } from "./site";
import { template } from "./template";
import { aligned, Misuse, Stop, type Terminal } from "./terminal";

export const COMMANDS = [build, template, example, serve, site];
const EXIT = { done: 0, refused: 1, misused: 2 };

/** Runs a command line, and gives its exit code. A server that it starts goes on running. */
export async function run(words: string[], terminal: Terminal): Promise<number> {
  const [name = "--help", ...rest] = words[0] === "help" ? [...words.slice(1), "--help"] : words;
  const command = COMMANDS.find((known) => known.name === name);
  try {
    if (name === "--version" || name === "-v") terminal.say(version());
    else if ([name, ...rest].some((word) => word === "--help" || word === "-h"))
      terminal.say(command ? helpOf(command) : help());
    else if (command) await command.run(parse(command, rest), terminal);
    else throw new Misuse(`There is no command "${name}". Choose ${listed(COMMANDS.map((known) => known.name))}.`);
    return EXIT.done;
  } catch (error) {
    if (!isForTheUser(error)) throw error;
    terminal.warn(error.message);
    if (error instanceof Misuse && command) terminal.warn(`Usage: ${usageOf(command)}`);
    return error instanceof Misuse ? EXIT.misused : EXIT.refused;
  }
}

export function usageOf({ name, operand, options }: Command): string {
  const flags = Object.entries(options).map(([flag, { value, required }]) =>
    required ? spelt(flag, value) : `[${spelt(flag, value)}]`,
  );
  return ["losscost", name, ...(operand ? [operand.name] : []), ...flags].join(" ");
}

/** The system's own errors, such as a file that may not be read, name their cause and their path. */
function isForTheUser(error: unknown): error is Error {
  if (!(error instanceof Error)) return false;
  return error instanceof Stop || error instanceof Unreadable || error instanceof HostError || "syscall" in error;
}

function parse(command: Command, args: string[]): Given {
  const types = Object.entries(command.options).map(
    ([flag, { value }]) => [flag, { type: value ? "string" : "boolean" }] as const,
  );
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });

  const options: Given["options"] = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const option = Object.hasOwn(command.options, token.name) ? command.options[token.name] : undefined;
    if (!option) {
      const meant = nearest(token.name, Object.keys(command.options), String);
      throw new Misuse(`There is no option ${token.rawName}.${meant ? ` Is it --${meant}?` : ""}`);
    }
    if (option.value && (!token.value || token.value.startsWith("--")))
      throw new Misuse(`${token.rawName} needs a value.`);
    if (!option.value && token.value !== undefined) throw new Misuse(`${token.rawName} takes no value.`);
    options[token.name] = token.value ?? "true";
  }

  const extra = positionals[command.operand ? 1 : 0];
  if (extra !== undefined)
    throw new Misuse(`"${extra}" is one argument too many. Put quotes around a name with spaces.`);
  if (command.operand && !positionals[0])
    throw new Misuse(`${command.operand.name} is missing. ${command.operand.help}`);
  const missing = Object.entries(command.options).find(([flag, { required }]) => required && !options[flag]);
  if (missing) throw new Misuse(`--${missing[0]} is missing. ${missing[1].help}`);
  return { operand: positionals[0] ?? "", options };
}

function help(): string {
  return [
    "Losscost makes ISO-style loss cost filings of live Excel formulas.",
    "",
    ...COMMANDS.flatMap((command) => [`  ${usageOf(command)}`, `      ${command.summary}`]),
    "",
    "losscost COMMAND --help explains one command. losscost --version gives the release.",
  ].join("\n");
}

function helpOf(command: Command): string {
  const { operand, options, summary } = command;
  const rows = Object.entries(options).map(([flag, option]) => [spelt(flag, option.value), option.help]);
  if (operand) rows.unshift([operand.name, operand.help]);
  return [`Usage: ${usageOf(command)}`, "", summary, "", ...aligned(rows)].join("\n");
}

function spelt(flag: string, value: string | undefined): string {
  return value ? `--${flag} ${value}` : `--${flag}`;
}
