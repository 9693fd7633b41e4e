import type { Expr } from "../../formula/expr";
import { type Data, Refusal } from "../../tables/data";
import type { Region } from "../../tables/grid";
import { Filing } from "../../workbook/filing";
import { DATE, decimalsOf } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { addBriefChecks } from "../checks";
import { explainFailure } from "../failure";
import { problemsOf, toPrepared } from "../prepare";
import type { Prepared } from "../prepared";
import { WrongShape } from "./read-bare";
import { type BareCell, linesOf } from "./selection";

export interface Option {
  key: string;
  label: string;
  kind: "choice" | "number" | "percent" | "date";
  choices?: readonly string[];
  /** Without one, the option may be left blank. */
  initial?: string | number;
  /** The least and the most that a figure may be. */
  bounds?: [number, number];
}

export type OptionValues = Record<string, string | number>;

/** One finished, live exhibit from one selection. */
export interface SingleExhibit {
  id: string;
  name: string;
  help: string;
  options: Option[];
  prepare(region: Region, options: OptionValues): Prepared;
}

/** The options as an exhibit uses them. */
export interface Chosen {
  /** As typed, for what decides the exhibit's shape. */
  values: OptionValues;
  /** A cell on the exhibit that holds the option, and may be overtyped. Undefined where it was left blank. */
  cell(key: string): Expr | undefined;
}

interface Definition<Rows> extends Omit<SingleExhibit, "prepare"> {
  read(region: Region, lines: BareCell[][]): { data: Data; rows: Rows };
  compose(section: Section, data: Data, rows: Rows, options: Chosen): void;
}

export function singleExhibit<Rows>({ read, compose, ...described }: Definition<Rows>): SingleExhibit {
  const { name, help, options } = described;
  const refused = (message: string, cure: string): Prepared => ({
    problems: [{ severity: "error", table: "", message, cure }],
  });

  const prepare = (region: Region, values: OptionValues): Prepared => {
    const wrong = options.find((option) => !isAllowed(option, values[option.key] ?? option.initial));
    if (wrong)
      return refused(
        `${wrong.label} is out of range.`,
        `Give ${wrong.choices?.join(", ") ?? wrong.bounds?.map((bound) => (wrong.kind === "percent" ? `${bound * 100}%` : bound)).join(" to ")}.`,
      );
    const { data, rows } = read(region, linesOf(region));
    const hasErrors = () => problemsOf(data).some(({ severity }) => severity === "error");
    const filing = new Filing({ title: `From ${region.grid.name}` });
    const section = filing.front.exhibit(name, name);
    try {
      if (!hasErrors()) compose(section, data, rows, chosen(section, options, values));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    if (filing.firstFailure && !hasErrors()) data.problems.push(explainFailure(filing.firstFailure));
    const problems = problemsOf(data);
    return {
      problems,
      filing: hasErrors() ? undefined : toPrepared(filing, data, () => addBriefChecks(section, data)),
    };
  };

  return {
    ...described,
    prepare(region, values) {
      try {
        return prepare(region, values);
      } catch (error) {
        if (error instanceof WrongShape) return refused(error.message, help);
        throw error;
      }
    },
  };
}

function isAllowed({ choices, bounds }: Option, value: string | number | undefined): boolean {
  if (value === undefined) return true;
  if (choices) return choices.includes(String(value));
  return typeof value === "number" && (!bounds || (value >= bounds[0] && value <= bounds[1]));
}

function chosen(section: Section, options: Option[], typed: OptionValues): Chosen {
  const initial = options.flatMap(({ key, initial }) => (initial === undefined ? [] : [[key, initial]]));
  const values: OptionValues = { ...Object.fromEntries(initial), ...typed };
  const lines = section.lines();
  return {
    values,
    cell(key) {
      const [option, value] = [options.find((each) => each.key === key), values[key]];
      if (!option || value === undefined) return undefined;
      const formats = { date: DATE, percent: "0.0#%", choice: "General", number: decimalsOf([Number(value) || 0]) };
      const cell = lines.line(option.label, formats[option.kind], value, { unnumbered: true });
      cell.isInput = true;
      return cell;
    },
  };
}
