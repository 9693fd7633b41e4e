import { dateOf, monthsBetween, yearOf } from "../formula/dates";
import type { Expr } from "../formula/expr";
import { clamp, product, sumProduct } from "../formula/lists";
import { all, when } from "../formula/logic";
import { onePlus, remainder } from "../formula/math";
import { toIsoDate } from "../methods/calendar";
import type { Input } from "../tables/inputs";
import { lastOf, sortedBy } from "../tables/rows";
import type { Cell } from "../workbook/cell";
import { CHANGE, DATE, FACTOR } from "../workbook/formats";
import type { Section } from "../workbook/section";
import type { Column } from "../workbook/table";
import { shareEarnedSince } from "./parallelogram";

export interface LevelChange {
  readonly date: Input;
  readonly change: Input;
}

export interface LevelHistory {
  /** Oldest first. */
  changes: LevelChange[];
  index: Column<LevelChange>;
}

/** One or more changes in level, each with its index and the factor that brings it to the latest level. */
export function levelHistory(section: Section, rows: readonly LevelChange[]): LevelHistory {
  const changes = sortedBy(rows, (row) => row.date);
  const table = section.table(changes);
  const date = table.label("Effective date", (row) => row.date, DATE);
  const change = table.column("Change", CHANGE, (row) => row.change);
  const factor = table.column("Change factor", FACTOR, (row) => onePlus(change(row)), { unnumbered: true });
  const index = table.column("Index", FACTOR, (_, at) => product(factor.cells.slice(0, at + 1)).round(3), {
    note: "Product of the factors to date",
  });
  const latest = lastOf(index.cells);
  table.column("Adjustment factor", FACTOR, (row) => latest.over(index(row)).round(3), {
    note: `= latest ${index} / ${index}`,
    strong: true,
  });
  table.column("Weight", FACTOR, (row) => restOfYear(date(row)).round(3), { note: "Part of the year from this date" });
  return { changes, index };
}

/** ISO counts no century year as a leap year, 2000 included. */
function restOfYear(date: Expr): Expr {
  const year = yearOf(date);
  const isLeap = all([remainder(year, 4).equals(0), remainder(year, 100).isAbove(0)]);
  const days = dateOf(year.plus(1), 1, 1).minus(date);
  return days.over(when(isLeap, 366, 365));
}

export interface Earning<Year> {
  years: readonly Year[];
  /** The year's last day. */
  ending: (year: Year) => Expr;
  /** Heads the year's columns, where its last day may be overtyped and so cannot. */
  heading?: (year: Year) => string;
  /** How time is counted, if not in whole and part months. */
  months?: (from: Expr, to: Expr) => Expr;
}

/** By parallelogram, for annual policies written evenly: the latest index over the mean index earned in each year. */
export function earnedOnLevel<Year>(section: Section, history: LevelHistory, earning: Earning<Year>): Column<Year> {
  const { changes, index } = history;
  const { years, ending, months = monthsBetween } = earning;
  const table = section.table(years);
  const lastDay = table.label("Year ending", ending, DATE);
  const earned = table.column("Earned index", FACTOR, undefined, { note: "= 1 + sum[rise in index × share earned]" });
  const onLevel = table.column("On-level factor", FACTOR, undefined, {
    note: `= latest index / ${earned}`,
    strong: true,
  });

  const byChange = (title: string) => {
    const grid = section.table(changes, { title, numbered: false });
    grid.label("Effective date", (row) => row.date, DATE);
    return grid;
  };
  const times = byChange("Years from each change to the end of each year, from 0 to 2");
  const shares = byChange("Share of each year that is earned on policies written since each change");
  const before = (at: number): Cell | number => index.cells[at - 1] ?? 1;
  const rise = shares.column("Rise in index", FACTOR, (row, at) => index(row).minus(before(at)));

  for (const year of years) {
    const heading = earning.heading?.(year) ?? toIsoDate(lastDay(year).number);
    const yearsSince = (row: LevelChange) => months(row.date, lastDay(year).plus(1)).over(12);
    const elapsed = times.column(heading, FACTOR, (row) => clamp(yearsSince(row), 0, 2));
    const share = shares.column(heading, FACTOR, (row) => shareEarnedSince(elapsed(row)));
    earned.set(year, onePlus(sumProduct(rise.cells, share.cells)));
    onLevel.set(year, lastOf(index.cells).over(earned(year)).round(3));
  }
  return onLevel;
}
