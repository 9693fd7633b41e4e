import { onlyIf } from "../../../formula/logic";
import { groupBy, keyOf, sortedBy } from "../../../tables/rows";
import { FACTOR, PERCENT, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column } from "../../../workbook/table";
import { type Coverage, type Property, shortName, type Year } from "../context";
import { type Amounts, quotient } from "./amounts";
import { type Basis, yearTable } from "./basis";
import { excessLossFactors } from "./tables";

/** The sizes of loss at which the curve is shown, as multiples of the threshold. */
const SAMPLE_LOSSES = [0.5, 1, 2, 4, 8, 16, 32, 64];

/** ISO's Table 30. Returns the smoothed losses. */
export function largeLosses({ data, parts }: Property, { coverage, years }: Basis, amounts: Amounts): Column<Year> {
  const section = parts.excess.exhibit(`${shortName(coverage)} large losses`, `${coverage.coverage}: large losses`);
  const table = yearTable(section, years);
  const trended = table.column("Trended losses", WHOLE, amounts.trended);
  const normal = table.column("Trended normal losses", WHOLE, (year) => year.trendedNormal.shown());
  table.column("State normal share", PERCENT, (year) => quotient(normal(year), trended(year)));
  table.column("Multistate normal share", PERCENT, (year) => year.multistateShare.shown());
  const given = (year: Year) => data.need(year.loaded, "the coverage's excess method is Large loss");
  const loaded = table.column("Normal losses with excess load", WHOLE, given, { strong: true });
  table.column("Average excess factor", FACTOR, (year) => quotient(loaded(year), normal(year)));
  section.note(
    `${loaded} is the sum over risks of normal losses times the risk's excess loss factor. It is taken as given.`,
  );
  section.note(`${trended} is an approximation for any year that is marked so among the average loss trend factors.`);
  normalLossCurve(section, coverage);
  return loaded;
}

function normalLossCurve(sheet: Section, coverage: Coverage): void {
  if (!coverage.threshold.given || !coverage.maximumNormal.given) return;
  const section = sheet.section("The normal part of one loss");
  const lines = section.lines();
  const threshold = lines.line("Threshold", WHOLE, coverage.threshold.given);
  const maximum = lines.line("Maximum normal loss", WHOLE, coverage.maximumNormal.given);
  const table = section.table(SAMPLE_LOSSES);
  const loss = table.label("Loss", (multiple) => threshold.times(multiple), WHOLE);
  const shortfall = (size: number) =>
    maximum
      .minus(threshold)
      .toThe(2)
      .over(loss(size).plus(maximum).minus(threshold.times(2)));
  const normal = table.column(
    "Normal part",
    WHOLE,
    (size) => onlyIf(loss(size).isAbove(threshold), maximum.minus(shortfall(size)), loss(size)),
    { note: "" },
  );
  table.column("Excess part", WHOLE, (size) => loss(size).minus(normal(size)));
  section.note(
    `A loss up to ${threshold} is all normal. Of a larger one, the normal part is ${maximum} - [${maximum} - ${threshold}]² / ` +
      `[loss + ${maximum} - 2 × ${threshold}]. Both constants are at a base cost level, and are trended before use.`,
  );
}

/** ISO's Table 29. */
export function listExcessLossFactors({ data, parts }: Property): void {
  const rows = data.rows(excessLossFactors);
  if (rows.length === 0) return;
  const section = parts.excess.exhibit("Excess loss factors", "Excess loss factors by amount of insurance");
  const risks = groupBy(rows, (row) => keyOf(row.construction, row.protection));
  const table = section.table([...risks.values()], { numbered: false });
  table.label("Construction", ([row]) => row.construction);
  table.label("Protection", ([row]) => row.protection);
  const bands = groupBy(
    sortedBy(rows, (row) => row.from),
    (row) => `${dollars(row.from.fixed)} ${upTo(row.to.given?.fixed)}`,
  );
  for (const [heading, band] of bands) {
    table.column(heading, FACTOR, (risk) => risk.find((row) => band.includes(row))?.factor);
  }
}

const dollars = (amount: number) => amount.toLocaleString("en-US");
const upTo = (amount?: number) => (amount === undefined ? "and over" : `to ${dollars(amount)}`);
