import { AVERAGES, LinkRatios } from "../../exhibits/development/link-ratios";
import { Triangle } from "../../exhibits/development/triangle";
import { factorsToUltimate } from "../../exhibits/development/ultimate";
import { labelPeriods } from "../../exhibits/periods";
import type { Text } from "../../formula/expr";
import { words } from "../../formula/text";
import { number, optional, table } from "../../tables/declare";
import { ageOf } from "../../tables/headings";
import { LIMITS } from "../../tables/limits";
import { parseNumber } from "../../tables/numbers";
import { firstOf, indices } from "../../tables/rows";
import { FACTOR, PLAIN, WHOLE } from "../../workbook/formats";
import { singleExhibit } from "./define";
import { periodColumn, readBare, WrongShape } from "./read-bare";
import { areYears, type BareCell, filled, isFigure, numbered, splitHeadings, withPlainYears } from "./selection";

export const development = singleExhibit({
  id: "development",
  name: "Loss development",
  help: "Select a triangle of cumulative losses: years down, oldest first, and ages across. Its labels may be included.",
  options: [
    { key: "average", label: "Average", kind: "choice", choices: AVERAGES, initial: AVERAGES[0] },
    { key: "tail", label: "Tail factor", kind: "number", initial: 1, bounds: [0.1, 10] },
  ],

  read(region, lines) {
    const { ages, body } = triangleOf(lines);
    const losses = optional(number("Losses", ""));
    const spec = table({
      name: "triangle",
      help: "",
      key: ["yearEnding"],
      columns: { yearEnding: periodColumn(body) },
      ages: losses,
    });
    const data = readBare(region, { spec, body, ages });
    return { data, rows: data.rows(spec) };
  },

  compose(section, data, rows, options) {
    const average: Text = words`${options.cell("average") ?? AVERAGES[0]}`;
    const tail = options.cell("tail");
    const triangle = new Triangle(section, "Losses", rows);
    if (triangle.steps.length === 0) throw new WrongShape("The selection has losses at fewer than two ages.");
    const factors = new LinkRatios(section, triangle, "Triangle").chosenAverage(average, AVERAGES);
    const toUltimate = factorsToUltimate(section, data, { name: "Triangle", ages: triangle.ages, factors, tail });

    const latestAge = (year: (typeof triangle.years)[number]) =>
      triangle.ages.findLast((age) => triangle.amount(year, age));
    const table = section.table(triangle.years.filter(latestAge), { title: "Ultimate losses" });
    labelPeriods(table, (year) => year.yearEnding);
    table.label("Age", (year) => latestAge(year) ?? 0, PLAIN);
    const latest = table.column("Latest losses", WHOLE, (year) => triangle.amount(year, latestAge(year) ?? 0), {
      note: "",
    });
    const factor = table.column("Factor to ultimate", FACTOR, (year) => toUltimate.factors.get(latestAge(year) ?? 0), {
      note: "",
    });
    const ultimate = table.column("Ultimate losses", WHOLE, (year) => latest(year).times(factor(year)).round(), {
      strong: true,
    });
    const total = table.footer("Total");
    [latest, ultimate].forEach((column) => total.sum(column));
    section.note(
      `Link ratios and their averages are rounded to three places. The average may be any of: ${AVERAGES.join(", ")}.`,
    );
  },
});

/** Finds the labels, or makes them up: ages a year apart, and years numbered from 1. */
function triangleOf(lines: BareCell[][]): { ages: number[]; body: BareCell[][] } {
  const split = splitHeadings(lines);
  const [top = []] = split.body;
  const agesInBody = agesOf(top.slice(1)) && !areYears(top.slice(0, 1)) && (!isFigure(firstOf(top)) || agesOf(top));
  const headings = agesInBody ? top : split.headings;
  const body = split.body.slice(agesInBody ? 1 : 0);

  const firstColumn = body.flatMap((line) => line[0] ?? []);
  const hasLabels = headings ? !agesOf(headings) : areLabels(firstColumn);
  const width = (body[0]?.length ?? 0) - Number(hasLabels);
  if (width > LIMITS.ages) throw new WrongShape(`The selection has more than ${LIMITS.ages} ages.`);
  const given = headings && agesOf(headings.slice(Number(hasLabels)));
  const countsYears = given?.[0] === 1 && given[1] === 2;
  return {
    ages: given && !countsYears ? given : indices(width).map((index) => 12 * (index + 1)),
    body: hasLabels ? withPlainYears(body) : numbered(body),
  };
}

function agesOf(cells: BareCell[]): number[] | undefined {
  const ages = cells.map(({ raw }) => ageOf(raw) ?? NaN);
  const [first = NaN, second = NaN] = ages;
  const isEven = ages.every((age, index) => age === first + index * (second - first));
  return filled(cells).length === cells.length && second > first && isEven ? ages : undefined;
}

function areLabels(cells: BareCell[]): boolean {
  const gaps = cells.slice(1).map(({ raw }, index) => Math.abs(Number(raw) - Number(cells[index]?.raw)));
  return (
    areYears(cells) ||
    cells.some(({ raw }) => typeof raw === "string" && typeof parseNumber(raw, false) !== "number") ||
    gaps.every((gap) => gap >= 365 && gap <= 366)
  );
}
