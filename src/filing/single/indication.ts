import { squareRootCredibility } from "../../exhibits/credibility";
import { indicate, weighExperience } from "../../exhibits/indication";
import { labelPeriods } from "../../exhibits/periods";
import { dateOf, yearsBetween } from "../../formula/dates";
import { type Expr, literal } from "../../formula/expr";
import { sum } from "../../formula/lists";
import { onePlus } from "../../formula/math";
import { number, optional, percent, table } from "../../tables/declare";
import type { Input } from "../../tables/inputs";
import { sortedBy } from "../../tables/rows";
import { CENTS, FACTOR, WHOLE } from "../../workbook/formats";
import { singleExhibit } from "./define";
import { periodColumn, readBare, WrongShape } from "./read-bare";
import { splitHeadings, withPlainYears } from "./selection";

export const indication = singleExhibit({
  id: "indication",
  name: "Indication",
  help: "Select the columns of years, loss costs at current level and developed losses. Claims and year weights may follow.",
  options: [
    { key: "expense", label: "LAE factor", kind: "number", initial: 1, bounds: [1, 3] },
    { key: "trend", label: "Annual net trend", kind: "percent", initial: 0, bounds: [-0.5, 0.5] },
    { key: "effective", label: "Effective date (needed to trend)", kind: "date" },
    { key: "standard", label: "Claims for full credibility (blank for full)", kind: "number", bounds: [1, 1e9] },
  ],

  read(region, lines) {
    const split = splitHeadings(lines);
    const body = withPlainYears(split.body);
    const columns = {
      year: periodColumn(body, { mayBeNumbered: false }),
      lossCosts: number("Loss costs", "", { above: 0, aliases: ["Aggregate loss cost", "Aggregate loss costs"] }),
      losses: number("Losses", "", { aliases: ["Incurred losses", "Ultimate losses", "Developed losses"] }),
      claims: optional(number("Claims", "", { min: 0, aliases: ["Claim count", "Occurrences"] })),
      weight: optional(percent("Weight", "", { min: 0, aliases: ["Year weight"] })),
    };
    const spec = table({ name: "experience", help: "", key: ["year"], columns });
    const data = readBare(region, { spec, headings: split.headings, body });
    return { data, rows: data.rows(spec) };
  },

  compose(section, data, rows, options) {
    const years = sortedBy(rows, (row) => row.year);
    // Without a date to trend to, losses could not follow an overtyped trend, so it is not offered.
    const offered = (key: string) => (key === "trend" && !options.values.effective ? undefined : options.cell(key));
    const [expense = 1, trend = 0, effective, standard] = ["expense", "trend", "effective", "standard"].map(offered);
    if (!effective && options.values.trend !== 0) throw new WrongShape("A trend needs an effective date to trend to.");

    const result = section.section("Indication");
    const table = section.section("Losses").table(years);
    labelPeriods(table, (row) => row.year);
    const losses = table.column("Developed losses", WHOLE, (row) => row.losses);
    const period = table.column(
      "Projection period",
      FACTOR,
      (row) => (effective ? yearsBetween(ending(row.year).plus(1), effective).plus(1.5).round(3) : 0),
      {
        note: "To a year after the effective date",
      },
    );
    const factor = table.column("Trend factor", FACTOR, (row) => onePlus(trend).toThe(period(row)).round(3));
    const trended = table.column("Trended losses and LAE", WHOLE, (row) =>
      losses(row).times(expense).times(factor(row)).round(),
    );

    const isWeighted = years.filter((row) => row.weight.given).length > 0;
    const { lines, average, counts } = weighExperience(result, {
      name: "Indication",
      years,
      ending: (row) => ending(row.year),
      lossCosts: (row) => row.lossCosts,
      losses: trended,
      weight: (row) => (isWeighted ? data.need(row.weight, "other years have one") : literal(1).over(years.length)),
      counts: standard && ["Claims", (row) => data.need(row.claims, "credibility needs it")],
      roundEachProduct: false,
    });
    const expected = lines.line("Expected experience ratio", FACTOR, onePlus(trend).round(3), {
      note: "One year of trend",
    });
    const credibility = lines.line(
      "Credibility",
      CENTS,
      standard && counts ? squareRootCredibility(sum(counts.cells), standard).round(2) : 1,
    );
    section.filing.outcomes.push({
      label: "Indicated change",
      indicated: indicate(lines, { average, expected, credibility }).change,
    });
  },
});

function ending(year: Input): Expr {
  return year.spec.kind === "date" ? year : dateOf(year, 12, 31);
}
