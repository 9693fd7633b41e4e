/** Tells a selected triangle's labels from its losses. A label taken for losses would give wrong factors unseen. */
import { ageOf } from "../../tables/headings";
import { LIMITS } from "../../tables/limits";
import { parseNumber } from "../../tables/numbers";
import { firstOf, indices, itemAt } from "../../tables/rows";
import { WrongShape } from "./read-bare";
import {
  areConsecutive,
  areYears,
  type BareCell,
  filled,
  isFigure,
  numbered,
  splitHeadings,
  transposed,
  withPlainYears,
} from "./selection";

const OLDEST_FIRST_AGE = 60;

/** Finds the labels, or makes them up: ages a year apart, and years numbered from 1. */
export function triangleOf(lines: BareCell[][]): { ages: number[]; body: BareCell[][] } {
  const split = splitHeadings(lines);
  const rows = hasYearsAcross(split.body) ? transposed(split.body) : split.body;
  const [headings, body] = isHeaded(rows) ? [rows[0], rows.slice(1)] : [split.headings, rows];

  const hasLabels = headings ? !agesOf(headings) : areLabels(firstColumn(body));
  const width = (body[0]?.length ?? 0) - Number(hasLabels);
  if (width > LIMITS.ages) throw new WrongShape(`The selection has more than ${LIMITS.ages} ages.`);
  const given = headings && agesOf(headings.slice(Number(hasLabels)));
  if (!given && body !== rows) throw new WrongShape("The headings over the losses are not all ages, in rising order.");
  if (!hasLabels && reachOf(body[0]) < reachOf(body.at(-1)))
    throw new WrongShape("The newest year seems to come first. Include the years, or put the oldest on top.");

  const countsYears = given && given.every((age, index) => age <= index + 1);
  return {
    ages: given && !countsYears ? given : indices(width).map((index) => 12 * (index + 1)),
    body: hasLabels ? withPlainYears(body) : numbered(body),
  };
}

function hasYearsAcross([top = [], ...rest]: BareCell[][]): boolean {
  const years = top.slice(1);
  return hasCorner(top) && (areYears(years) || areYearEnds(years)) && agesOf(firstColumn(rest)) !== undefined;
}

/** Whether the first row, though it holds figures, is the row of ages. */
function isHeaded([top = [], ...rest]: BareCell[][]): boolean {
  const labels = firstColumn(rest);
  if (hasCorner(top) && areLabels(labels) && labels.some(({ raw }) => /\d/.test(String(raw)))) return true;
  // Losses may rise evenly too, but hardly from so low and by just the months between two valuations.
  const ages = agesOf(top.slice(0, 1).some(isFigure) ? top : top.slice(1));
  const gaps = ages?.slice(1).map((age, index) => age - itemAt(ages, index)) ?? [];
  const isValuation = (gap: number) => gap % 12 === 0 || (12 % gap === 0 && gap === gaps[0]);
  return ages !== undefined && firstOf(ages) <= OLDEST_FIRST_AGE && gaps.every(isValuation);
}

/** Whether the row starts with a blank or a word such as "Accident year", which names no year. */
function hasCorner([corner]: BareCell[]): boolean {
  return typeof corner?.raw === "string" ? /^\D*$/.test(corner.raw) : corner?.raw === null;
}

/** Two or more, rising. Years of development may be counted from 0. */
function agesOf(cells: BareCell[]): number[] | undefined {
  const ages = cells.map(({ raw }) => (String(raw).trim() === "0" ? 0 : (ageOf(raw) ?? NaN)));
  const isRising = ages.every((age, index) => age > (ages[index - 1] ?? -1));
  return ages.length > 1 && isRising ? ages : undefined;
}

function areLabels(cells: BareCell[]): boolean {
  const isWord = ({ raw }: BareCell) => typeof raw === "string" && typeof parseNumber(raw, false) !== "number";
  const isCount = cells.length > 2 && areConsecutive(cells);
  return areYears(cells) || areYearEnds(cells) || isCount || filled(cells).some(isWord);
}

function areYearEnds(cells: BareCell[]): boolean {
  const gaps = cells.slice(1).map(({ raw }, index) => Math.abs(Number(raw) - Number(cells[index]?.raw)));
  return gaps.length > 0 && gaps.every((gap) => gap >= 365 && gap <= 366);
}

function firstColumn(rows: BareCell[][]): BareCell[] {
  return rows.flatMap((row) => row[0] ?? []);
}

/** The position of a row's last figure. */
function reachOf(row: BareCell[] = []): number {
  return row.findLastIndex(isFigure);
}
