import type { AgeInput, Data } from "../../tables/data";
import type { Input } from "../../tables/inputs";
import { firstOf, itemAt, sortedBy } from "../../tables/rows";
import type { Cell } from "../../workbook/cell";
import { WHOLE } from "../../workbook/formats";
import type { Section } from "../../workbook/section";
import type { Column } from "../../workbook/table";
import { labelPeriods, requireSpacing } from "../periods";

export interface TriangleYear {
  readonly yearEnding: Input;
  readonly ages: AgeInput[];
}

/** From one age to the next. */
export interface Step {
  from: number;
  to: number;
  /** "15 to 27". */
  label: string;
}

/** A triangle as it stands on an exhibit. */
export class Triangle {
  /** Oldest first. */
  readonly years: TriangleYear[];
  /** The ages at which any year has an amount. */
  readonly ages: number[];
  readonly steps: Step[];
  private readonly columns = new Map<number, Column<TriangleYear>>();

  constructor(section: Section, title: string, rows: readonly TriangleYear[]) {
    this.years = sortedBy(rows, (row) => row.yearEnding);
    const amounts = new Map(rows.map((year) => [year, new Map(year.ages.map(({ age, input }) => [age, input.given]))]));
    const amountOf = (year: TriangleYear, age: number) => amounts.get(year)?.get(age);
    const allAges = rows[0]?.ages.map(({ age }) => age) ?? [];
    this.ages = allAges.filter((age) => rows.some((year) => amountOf(year, age)));
    this.steps = this.ages.slice(1).map((to, index) => {
      const from = itemAt(this.ages, index);
      return { from, to, label: `${from} to ${to}` };
    });

    const table = section.table(this.years, { title, numbered: false });
    labelPeriods(table, (year) => year.yearEnding);
    for (const age of this.ages) {
      // A gap shows a dash; what has not yet been observed shows nothing.
      const last = this.years.findLastIndex((year) => amountOf(year, age));
      const amount = (year: TriangleYear, index: number) => (index > last ? null : amountOf(year, age));
      this.columns.set(age, table.column(`${age} months`, WHOLE, amount));
    }
  }

  amount(year: TriangleYear, age: number): Cell | undefined {
    return this.columns.get(age)?.find(year);
  }

  /** The last age at which the year has an amount. */
  ageOf(year: TriangleYear): number | undefined {
    return this.ages.findLast((age) => this.amount(year, age));
  }

  /** Refuses years or ages that are not a year apart, and zeros that stand for ages not yet reached. */
  requireAnnual(data: Data, name: string): void {
    const dates = this.years.map((year) => year.yearEnding);
    requireSpacing(data, dates, 12, `the triangle of ${name}`);
    this.refusePadding(data, name);
    if (this.ages.length > 0 && this.steps.every(({ from, to }) => to - from === 12)) return;
    data.stop(
      firstOf(dates),
      `The triangle of ${name} does not have amounts at ages a year apart.`,
      "Give ages such as 15, 27 and 39 months.",
    );
  }

  /** The last year that has any amount. A row made ready for next year does not count. */
  get latestYear(): TriangleYear | undefined {
    return this.years.findLast((year) => this.ageOf(year) !== undefined);
  }

  /** A pivot table often pads the ages not yet reached with zeros, which would be averaged as link ratios of 0. */
  refusePadding(data: Data, name: string): void {
    const [, ...later] = this.latestYear?.ages.flatMap(({ input }) => input.given ?? []) ?? [];
    const [zero] = later;
    if (!zero || later.some((amount) => amount.number !== 0)) return;
    data.refuse(
      zero,
      `The latest year of ${name} has 0 at ages that it cannot have reached.`,
      "Clear the zeros below the latest diagonal: a zero counts as losses, a blank does not.",
    );
  }

  /** From the oldest year to the last that has reached the age, with a dash in any gap. */
  amountsAt(age: number): Cell[] {
    return this.columns.get(age)?.cells ?? [];
  }
}
