/** A class group's empirical Bayes credibility, and each class's index within the group. */
import { type Expr, literal } from "../../../formula/expr";
import { count, min, sumProduct, weightedMean } from "../../../formula/lists";
import { onlyIf, ratio } from "../../../formula/logic";
import { blend, oneMinus } from "../../../formula/math";
import { decimals, FACTOR, PLAIN, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { ProductsClass } from "./tables";

const YEARS = 5;
/** Estimating the group's mean and variance from its own classes is worth this many of them. */
const CORRECTION = 3;

export function classCredibility(section: Section, rows: ProductsClass[], varianceRatio: Expr) {
  const table = section.table(rows);
  table.label("Class", (row) => row.class);
  const latestYear = table.column("Latest year loss costs", WHOLE, (row) => row.latestYear.shown(0));
  const volume = table.column("Five year loss costs", WHOLE, (row) => row.fiveYear.shown(0));
  const experience = table.column("Experience ratio", decimals(5), (row) => row.ratio.shown(0));
  const total = table.footer("Total");
  const [latestTotal, volumeTotal] = [total.sum(latestYear), total.sum(volume)];
  const hasExperience = (row: ProductsClass) => volume(row).isAbove(0);

  const lines = section.lines();
  const line = (heading: string, format: string, figure: Expr, note?: string) =>
    lines.line(heading, format, figure, { unnumbered: true, note });
  const classes = line("Classes", PLAIN, count(volume.cells));
  const constant = line("Variance ratio", WHOLE, varianceRatio);
  const floor = line("Least credibility", decimals(4), min([1, literal(CORRECTION).over(classes)]));

  const credibilityOf = (row: ProductsClass) =>
    onlyIf(
      hasExperience(row),
      floor.plus(oneMinus(floor).times(volume(row).over(volume(row).plus(constant)))).round(4),
      0,
    );
  const credibility = table.column("Credibility", decimals(4), credibilityOf, { note: "See below" });
  const meanRatio = weightedMean(experience.cells, credibility.cells, { places: 5, ifNoWeight: 1 });
  const complement = line("Complement", decimals(5), meanRatio);
  const formulaOf = (row: ProductsClass) => blend(credibility(row), experience(row), complement).round(3);
  const formula = table.column("Formula ratio", FACTOR, formulaOf, { note: "See below" });

  const mean = (column: typeof formula, weights: typeof formula, weight: Expr) =>
    weightedMean(column.cells, weights.cells, { places: 3, total: weight, ifNoWeight: complement.round(3) });
  line("X-tilde", FACTOR, mean(experience, volume, volumeTotal));
  const monoline = line("X-tilde monoline", FACTOR, mean(formula, latestYear, latestTotal));
  const concentration = ratio(sumProduct(volume.cells, volume.cells), volumeTotal.toThe(2), 1);
  const piTilde = oneMinus(concentration).over(classes.times(YEARS).minus(1)).round(7);
  line("Pi-tilde", decimals(7), piTilde, `= (1 - sum of squared shares of ${volume}) / (${YEARS} × classes - 1)`);
  const indexOf = (row: ProductsClass) => onlyIf(hasExperience(row), ratio(formula(row), monoline, 1, 3), 1);
  const index = table.column("Index", FACTOR, indexOf, { note: "See below" });

  section.note(
    `${credibility} = least credibility + (1 - least credibility) × ${volume} / (${volume} + variance ratio). ` +
      `${formula} = ${credibility} × ${experience} + (1 - ${credibility}) × complement. ${index} = ${formula} / X-tilde monoline. ` +
      "A class without experience has no credibility, and an index of 1.",
  );
  return { table, latestYear, index, line };
}
