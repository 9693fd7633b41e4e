/** Rows that stand among a table's data but are not data: totals and footnotes. */
import type { TableSpec } from "./declare";
import { isBlank, type RawValue } from "./grid";
import type { Headings } from "./headings";
import { parseNumber } from "./numbers";
import type { Conventions } from "./cells";
import { quoted, tidy } from "./spelling";

/** Nothing is said about a row whose nature is beyond doubt. */
export interface Verdict {
  skip: boolean;
  doubt?: { message: string; cure: string; position: number };
}

export interface Surroundings {
  spec: TableSpec;
  headings: Headings;
  conventions: Conventions;
  /** The rows of data so far. */
  above: RawValue[][];
}

const TOTAL_ALONE = /^((grand|sub)[- ]?)?(totals?|sum):?$/i;
const TOTAL_OF = /^\s*((grand|sub)[- ]?)?totals?\b|\b(sub)?totals?:?\s*$|^\s*sum:?\s*$/i;
const FOOTNOTE = /^([*†]|# |\(\w\) |(sources?|notes?|generated|exported|printed|prepared|end of)\b)/i;
/** Past this many rows, adding them up for every row of a class named "Total Care" would be slow. */
const MANY_ROWS = 500;

export function isTotalLabel(raw: RawValue): boolean {
  return typeof raw === "string" && TOTAL_OF.test(raw);
}

export function judgeRow(cells: RawValue[], surroundings: Surroundings): Verdict {
  const position = cells.findIndex((raw) => !isBlank(raw));
  const first = cells[position];
  const alone = cells.every((raw, at) => at <= position || isBlank(raw));
  if (alone && typeof first === "string" && FOOTNOTE.test(tidy(first))) return { skip: true };

  if (!cells.some(isTotalLabel)) return { skip: false };

  const { spec, headings } = surroundings;
  const labels = [position, ...spec.key.flatMap((key) => headings.columns.get(key) ?? [])];
  const label = labels.find((at) => isTotalLabel(cells[at] ?? null));
  return label === undefined ? { skip: false } : judgeTotal(cells, label, surroundings);
}

/** A class may be named "Total Care", or even "Total", so the label alone never settles it. */
function judgeTotal(cells: RawValue[], position: number, surroundings: Surroundings): Verdict {
  const { spec, headings } = surroundings;
  const label = tidy(String(cells[position]));
  const plain = TOTAL_ALONE.test(label);
  const lacks = ([key, at]: [string, number]) => {
    const column = spec.columns[key];
    return at === position ? column?.kind !== "text" : !column?.optional && isBlank(cells[at] ?? null);
  };
  const lacking = [...headings.columns].filter(lacks).map(([key]) => key);
  const keyless = lacking.some((key) => spec.key.includes(key));
  const adds = addsUp(cells, keyless ? 1 : 2, surroundings);

  if (Number(plain) + Number(keyless) + Number(adds) >= 2) return { skip: true };
  const doubt = (reading: string, cure: string) => ({
    message: `The row ${quoted(label)} is ${reading}.`,
    cure,
    position,
  });
  if (adds || (plain && lacking.length > 0)) {
    return { skip: true, doubt: doubt("taken for a total, and left out", "If it is data, give it another name.") };
  }
  if (!plain) return { skip: false };
  return {
    skip: false,
    doubt: doubt("read as data, since it is not the sum of the rows above", "If it is a total, delete it."),
  };
}

/** Whether some figure of the row is the sum of a run of at least `fewest` rows just above it. */
function addsUp(cells: RawValue[], fewest: number, { spec, headings, conventions, above }: Surroundings): boolean {
  const figureOf = (raw: RawValue | undefined) => {
    const value = typeof raw === "string" ? parseNumber(raw, conventions.decimalComma) : raw;
    return typeof value === "number" ? value : 0;
  };
  const figures = [...headings.columns].filter(
    ([key]) => spec.columns[key]?.kind !== "text" && !spec.key.includes(key),
  );
  if (above.length > MANY_ROWS && above.at(-1)?.some(isTotalLabel)) return false;

  return [...figures, ...headings.ages].some(([, position]) => {
    const total = figureOf(cells[position]);
    let [sum, terms] = [0, 0];
    return above.findLast((row) => {
      const term = figureOf(row[position]);
      sum += term;
      return term !== 0 && ++terms >= fewest && Math.abs(sum - total) < 1e-9 * Math.abs(total);
    });
  });
}
