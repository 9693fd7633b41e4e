import { indicate, weighExperience } from "../../../exhibits/indication";
import { yearsBackLabel } from "../../../exhibits/periods";
import { selectOrRefuse } from "../../../exhibits/selection";
import { type Condition, type Expr, literal } from "../../../formula/expr";
import { sumProduct } from "../../../formula/lists";
import { any, when } from "../../../formula/logic";
import { onePlus } from "../../../formula/math";
import { words } from "../../../formula/text";
import { itemAt, lastOf } from "../../../tables/rows";
import type { Cell } from "../../../workbook/cell";
import { CHANGE, decimals, FACTOR, PERCENT, WHOLE } from "../../../workbook/formats";
import type { Column, Table } from "../../../workbook/table";
import { PROPERTY_TYPES } from "../columns";
import { calendarYear, type Coverage, meanBy, type Property, type Year } from "../context";
import type { CoverageTrends } from "../trend";
import { FINE_CHANGE } from "../trend/external";
import { type Amounts, type Sources, trendedAmounts } from "./amounts";
import { type Basis, yearTable } from "./basis";
import { statewideCredibility } from "./credibility";
import { development } from "./development";
import { excessMultiplier } from "./excess-multiplier";
import { largeLosses } from "./large-losses";
import { EXCESS_METHODS } from "./tables";

export interface Evaluation {
  coverage: Coverage;
  trends: CoverageTrends;
  /** The latest year's, at current level. */
  lossCosts: Cell;
  weighted: Cell;
  credibility: Cell;
  expected: Cell;
  indicated: Cell;
  /** Selected, or else indicated. */
  change: Cell;
  isApproximate: Condition;
}

type Support = Sources & { expenseFactor: Expr };

const CORRECTION = decimals(8);

/** ISO's Tables 5 to 7. */
export function evaluation(review: Property, basis: Basis, support: Support): Evaluation {
  const { coverage, years, sheet } = basis;
  const name = coverage.coverage;
  const amounts = trendedAmounts(review, basis, support);
  const { lines, average, lossCosts } = weighExperience(sheet, {
    name,
    years,
    ending: (year) => year.yearEnding,
    lossCosts: amounts.lossCosts,
    losses: adjustedLosses(review, basis, amounts, support),
    weight: basis.weights,
    roundEachProduct: true,
  });
  const credibility = lines.line("Credibility", FACTOR, statewideCredibility(review, coverage, lossCosts.cells));
  const expectation = selectOrRefuse(sheet, review.data, {
    label: `${name} expected experience ratio`,
    format: FACTOR,
    selection: coverage.expected,
    calculated: yearOfNetTrend(basis, support.trends),
    lacking: "some property type has no external trend or no premium trend",
  });
  const expected = lines.line("Expected experience ratio", FACTOR, expectation);
  if (coverage.expected.isMade) {
    review.filing.beyondRestating.push(`${name}: prior trend does not move the selected expected experience ratio.`);
  }
  const indicated = indicate(lines, { average, expected, credibility }).change;
  const selected = sheet.select(`${name} coverage change`, CHANGE, coverage.change, indicated);
  const change = lines.line("Coverage change", CHANGE, selected, { strong: true });
  const results = { lossCosts: lossCosts(lastOf(years)), weighted: average, credibility, expected, indicated, change };
  return { coverage, trends: support.trends, isApproximate: amounts.isApproximate, ...results };
}

function adjustedLosses(review: Property, basis: Basis, amounts: Amounts, support: Support): Column<Year> {
  const { coverage, years, losses: section } = basis;
  const name = coverage.coverage;
  const table = yearTable(section, years);
  const smoothed = smoothedLosses(review, basis, amounts, table);
  const frequency = table.column("Frequency factor", FACTOR, frequencyFactors(basis, support.trends));
  const toUltimate = development(review, basis);
  const developed = table.column("Development factor", FACTOR, (_, index) => {
    const back = years.length - 1 - index;
    const label = `Factor to ultimate, ${yearsBackLabel(back)}`;
    const factor = toUltimate?.ofYear(back) ?? literal(1);
    return review.filing.assume({ group: "Development", coverage: name, label, format: FACTOR }, factor);
  });
  if (!toUltimate) review.filing.caution(`${name} has no triangle, so its losses are not developed.`);
  const expense = table.column("LAE factor", FACTOR, () => support.expenseFactor);
  const correction = recordLevelCorrections(basis, table);
  const adjusted = (year: Year) =>
    smoothed(year).times(frequency(year)).times(developed(year)).times(expense(year)).times(correction(year)).round();
  return table.column("Adjusted losses and LAE", WHOLE, adjusted, { strong: true });
}

function smoothedLosses(review: Property, basis: Basis, amounts: Amounts, table: Table<Year>): Column<Year> {
  const { coverage } = basis;
  if (coverage.excessMethod === EXCESS_METHODS.largeLoss) {
    return table.column("Normal losses with excess load", WHOLE, largeLosses(review, basis, amounts));
  }
  const trended = table.column("Trended losses", WHOLE, amounts.trended);
  if (coverage.excessMethod === EXCESS_METHODS.none) return trended;
  const excess = excessMultiplier(review, coverage);
  const normal = table.column("Normal share", FACTOR, excess.normalShare, { note: "Normal / incurred" });
  const multiplier = table.column("Excess multiplier", FACTOR, () => excess.multiplier);
  return table.column("Smoothed losses", WHOLE, (year) => trended(year).times(normal(year)).times(multiplier(year)));
}

function frequencyFactors({ sheet, years, period, sharesOf }: Basis, trends: CoverageTrends): Column<Year> {
  const section = sheet.section("Frequency factors");
  const table = yearTable(section, years);
  const factors = PROPERTY_TYPES.map((type) =>
    table.column(type.name, FACTOR, (year) => onePlus(trends(type).frequency).toThe(period(year)), { note: "" }),
  );
  const factorsOf = (year: Year) => factors.map((factor) => factor(year));
  section.note("Each compounds the frequency trend over the years of trend. Trended losses hold severity trend only.");
  return table.column("Average", FACTOR, (year) => meanBy(factorsOf(year), sharesOf(year)), { note: "By the shares" });
}

function recordLevelCorrections({ coverage, years, losses: section }: Basis, table: Table<Year>): Column<Year> {
  const name = coverage.coverage;
  const select = (year: Year) => {
    const label = `${name} ${calendarYear(year.yearEnding)} record-level correction (back-solved)`;
    return section.select(label, CORRECTION, year.correction, 1);
  };
  const corrections = table.column("Record-level correction", CORRECTION, select);
  const meaning = when(
    any(years.map((year) => year.correction.isFilled)),
    "record-level corrections are selections, not calculations. Each is back-solved so that a year's adjusted losses " +
      "match those worked record by record, and none follows a changed input.",
    "no record-level correction is made.",
  );
  section.note(words`In ${corrections.toString()}, ${meaning}`);
  if (years.some((year) => year.correction.isOffered)) section.filing.caution(words`${name}: ${meaning}`);
  return corrections;
}

/** Undefined where a trend is lacking. */
function yearOfNetTrend({ sheet, weights, shares }: Basis, trends: CoverageTrends): Expr | undefined {
  if (!PROPERTY_TYPES.every((type) => trends(type).external && trends(type).premium.rate)) return undefined;
  const section = sheet.section("One year of net trend");
  const table = section.table(PROPERTY_TYPES);
  table.label("Property type", (type) => type.name);
  const external = table.column("External trend", FINE_CHANGE, (type) => trends(type).external);
  const adjustment = table.column("Loss trend adjustment", CHANGE, (type) => trends(type).final);
  const premium = table.column("Premium trend", CHANGE, (type) => trends(type).premium.rate);
  const net = table.column("Net trend", FACTOR, (type) =>
    onePlus(external(type))
      .times(onePlus(adjustment(type)))
      .over(onePlus(premium(type))),
  );
  const weight = table.column("Weight", PERCENT, (_, at) => sumProduct(weights.cells, itemAt(shares, at).cells), {
    note: "Shares, by the year weights",
  });
  return table.footer("Average").set(net, meanBy(net.cells, weight.cells, 3));
}
