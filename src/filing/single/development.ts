import { AVERAGES, LinkRatios } from "../../exhibits/development/link-ratios";
import { Triangle, type TriangleYear } from "../../exhibits/development/triangle";
import { factorsToUltimate } from "../../exhibits/development/ultimate";
import { labelPeriods } from "../../exhibits/periods";
import type { Text } from "../../formula/expr";
import { words } from "../../formula/text";
import { number, optional, table } from "../../tables/declare";
import { FACTOR, PLAIN, WHOLE } from "../../workbook/formats";
import { singleExhibit } from "./define";
import { periodColumn, readBare, WrongShape } from "./read-bare";
import { triangleOf } from "./triangle-shape";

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
    triangle.refusePadding(data, "the triangle");
    const factors = new LinkRatios(section, triangle, "Triangle").chosenAverage(average, AVERAGES);
    const toUltimate = factorsToUltimate(section, data, { name: "Triangle", ages: triangle.ages, factors, tail });

    const latestAge = (year: TriangleYear) => triangle.ageOf(year);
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
