import { yearsBackLabel } from "../../../exhibits/periods";
import type { Expr } from "../../../formula/expr";
import { toIsoDate } from "../../../methods/calendar";
import type { Data, Row } from "../../../tables/data";
import type { Input } from "../../../tables/inputs";
import { keyOf, sortedBy } from "../../../tables/rows";
import { inSentence } from "../../../workbook/cell";
import type { Filing } from "../../../workbook/filing";
import type { Assumption } from "../../../workbook/findings";
import type { Section } from "../../../workbook/section";
import type { Part } from "../../../workbook/sheet";
import { liabilitySettings, onTab, type Subline } from "../contract";
import { experienceYears, type losses } from "./tables";

export type Year = Row<typeof experienceYears>;
export type Loss = Row<typeof losses>;

export interface Dated {
  readonly yearEnding: Input;
}

/** One subline's share of the tables, and what all its exhibits work from. */
export class Scope {
  readonly name: string;
  readonly settings: Row<typeof liabilitySettings>;
  /** Oldest first. */
  readonly years: Year[];

  constructor(
    readonly filing: Filing,
    readonly data: Data,
    readonly subline: Subline,
    private readonly part: Part,
  ) {
    this.name = subline.subline;
    this.settings = data.settings(liabilitySettings);
    this.years = byDate(this.own(data.rows(experienceYears)));
  }

  own<Owned extends { subline: string }>(rows: readonly Owned[]): Owned[] {
    return ofSubline(this.subline, rows);
  }

  /** The experience year that a row belongs to, if any. */
  yearOf(row: Dated): Year | undefined {
    return this.years.find(isSameYear(row));
  }

  /** The subline's rows that belong to an experience year, oldest first, each with that year. */
  reviewed<Owned extends Dated & { subline: string }>(rows: readonly Owned[]): (Owned & { year: Year })[] {
    return byDate(this.own(rows)).flatMap((row) => {
      const year = this.yearOf(row);
      return year ? { ...row, year } : [];
    });
  }

  /** A new sheet of the subline's.  */
  exhibit(topic: string, title: string, segment = ""): Section {
    const owner = segment ? `${this.name} (${inSentence(segment)})` : this.name;
    return this.part.exhibit(`${onTab(segment || this.name)} ${inSentence(topic)}`, `${owner}: ${title}`);
  }

  /** Registers an assumption, for one year or for all. What follows must use the figure returned. */
  assume(group: Assumption["group"], what: string, format: string, figure: Expr, year?: Year): Expr {
    const label = year ? `${what}, ${yearsBackLabel(this.years.length - 1 - this.years.indexOf(year))}` : what;
    return this.filing.assume({ group, coverage: this.name, label, format }, figure);
  }
}

/** What tells a subline's triangles of one measure apart, but for their basis. All are blank for premium. */
export interface Kind {
  segment: string;
  lossType: string;
  coverage: string;
}

/** A blank coverage is Full. */
export function kindKey({ segment, lossType, coverage }: Omit<Kind, "coverage"> & Partial<Kind>): string {
  return keyOf(segment, lossType, coverage || "Full");
}

/** "Completed operations, bodily injury". */
export function lossTypeName({ segment, lossType }: Kind): string {
  return segment ? `${segment}, ${inSentence(lossType)}` : lossType;
}

/** "Bodily injury, deductible coverage". */
export function kindName(kind: Kind): string {
  return `${lossTypeName(kind)}, ${inSentence(kind.coverage || "Full")} coverage`;
}

export function ofSubline<Owned extends { subline: string }>({ subline }: Subline, rows: readonly Owned[]): Owned[] {
  return rows.filter((row) => row.subline === subline);
}

export function byDate<Item extends Dated>(rows: readonly Item[]): Item[] {
  return sortedBy(rows, (row) => row.yearEnding);
}

export function isSameYear(a: Dated) {
  return (b: Dated) => a.yearEnding.fixed === b.yearEnding.fixed;
}

export function endingOf({ yearEnding }: Dated): string {
  return toIsoDate(yearEnding.fixed);
}
