import type { Option, OptionValues } from "../../src/filing/single/define";
import { toIsoDate } from "../../src/methods/calendar";
import { isFault, understand } from "../../src/tables/cells";

/** A percentage is shown without its sign, which stands beside the box. */
export function initialText({ kind, initial }: Option): string {
  if (typeof initial !== "number") return initial ?? "";
  if (kind === "date") return toIsoDate(initial);
  return String(kind === "percent" ? Number((initial * 100).toPrecision(12)) : initial);
}

/** Reads what was typed as a table's cells are read. An option left blank takes its initial value, if it has one. */
export function readOptions(options: readonly Option[], typed: Record<string, string>) {
  const values: OptionValues = {};
  const mistakes: Record<string, string> = {};
  for (const { key, label, kind } of options) {
    const text = typed[key]?.trim() ?? "";
    if (text === "") continue;
    const raw = kind === "percent" && !text.includes("%") ? `${text}%` : text;
    const value = kind === "choice" ? text : understand({ kind, heading: label, help: "", optional: true }, raw, {});
    if (isFault(value)) mistakes[key] = `This ${value.is}. ${value.cure}`;
    else if (value !== null) values[key] = value;
  }
  return { values, mistakes };
}
