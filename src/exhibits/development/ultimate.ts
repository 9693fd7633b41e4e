import type { Expr, Operand } from "../../formula/expr";
import { product } from "../../formula/lists";
import { choice, type Columns, number, optional, table, type TableSpec } from "../../tables/declare";
import type { Data, Row } from "../../tables/data";
import { lastOf } from "../../tables/rows";
import type { Cell } from "../../workbook/cell";
import { FACTOR } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import { AVERAGES } from "./link-ratios";

const SELECTED_COLUMNS = {
  average: optional(choice("Selected average", "The average of the link ratios to use.", AVERAGES)),
  tail: optional(number("Selected tail", "The factor from the last age to ultimate.", { above: 0, format: FACTOR })),
};

/** The optional table of selected development factors. `keys` are the review's own columns that name a triangle. */
export function selectedFactorsTable<Keys extends Columns>(keys: Keys, references: TableSpec["references"]) {
  return table({
    name: "selected-development",
    help: "Your own choice of average, link factors or tail. A blank cell leaves the calculated figure in place.",
    adds: "your own development factors",
    key: Object.keys(keys),
    columns: { ...keys, ...SELECTED_COLUMNS },
    ages: optional(
      number("Selected factor", "The link factor from this age to the next.", { above: 0, format: FACTOR }),
    ),
    references,
  });
}

export type SelectedFactors = Row<TableSpec<typeof SELECTED_COLUMNS>>;

export interface Developing {
  /** Names the triangle on Checks. */
  name: string;
  ages: number[];
  /** By the age at which the step starts. A step that has none takes 1. */
  factors: ReadonlyMap<number, Expr>;
  tail?: Operand;
  selected?: SelectedFactors;
}

export interface ToUltimate {
  /** By age. */
  factors: Map<number, Cell>;
  /** The latest year takes the first age's factor, the year before it the second's, and older ones the last's. */
  ofYear(yearsBack: number): Cell;
}

/** A row for each age, with its link factor and any selection in its place. The last age's is the tail. */
export function linkFactors(section: Section, data: Data, title: string, developing: Developing) {
  const { name, ages, factors, tail = 1, selected } = developing;
  const lastAge = lastOf(ages);
  const stepLabel = (age: number) => `${age} to ${ages[ages.indexOf(age) + 1] ?? "ultimate"}`;
  const selectionAt = (age: number) =>
    age === lastAge ? selected?.tail : selected?.ages.find((each) => each.age === age)?.input;
  for (const { age, input } of selected?.ages ?? []) {
    if ((ages.includes(age) && age !== lastAge) || !input.given) continue;
    data.refuse(input, `The ${name} triangle has no step from ${age} months.`, "Clear the cell, or use Selected tail.");
  }

  const exhibit = section.table(ages, { title });
  exhibit.label("Months", stepLabel);
  const calculated = exhibit.column(
    "Link factor",
    FACTOR,
    (age) => (age === lastAge ? tail : (factors.get(age) ?? 1)),
    { note: "" },
  );
  const select = (age: number) => {
    const selection = selectionAt(age);
    return selection
      ? section.select(`${name} factor, ${stepLabel(age)}`, FACTOR, selection, calculated(age))
      : calculated(age);
  };
  const used = selected
    ? exhibit.column("Selected factor", FACTOR, select, { note: `Selected, else ${calculated}` })
    : calculated;
  return { exhibit, used };
}

/** Each factor to ultimate is the whole product, rounded once: chaining rounded factors misses ISO's figures. */
export function factorsToUltimate(section: Section, data: Data, developing: Developing): ToUltimate {
  const { ages } = developing;
  const { exhibit, used } = linkFactors(section, data, "Factors to ultimate", developing);
  const toUltimate = exhibit.column(
    "Factor to ultimate",
    FACTOR,
    (_, index) => product(used.cells.slice(index)).round(3),
    {
      note: `= product of ${used} from here on`,
      strong: true,
    },
  );
  return {
    factors: new Map(ages.map((age) => [age, toUltimate(age)])),
    ofYear: (yearsBack) => toUltimate(ages[yearsBack] ?? lastOf(ages)),
  };
}
