import { countBelow } from "../../formula/distance";
import { max, min, sumProductWhere } from "../../formula/lists";
import { ifKnown, numberOrZero, ratio } from "../../formula/logic";
import { DASH } from "../../formula/value";
import type { Data } from "../../tables/data";
import { counted } from "../../tables/limits";
import { indices } from "../../tables/rows";
import type { Cell } from "../../workbook/cell";
import { CHANGE, decimals, decimalsOf, FACTOR, PERCENT, PLAIN, WHOLE, WORDS } from "../../workbook/formats";
import { signedPercent } from "../../workbook/results";
import type { Section } from "../../workbook/section";
import type { Part } from "../../workbook/sheet";
import type { Column, Table } from "../../workbook/table";
import { capPremiums } from "./capping";
import { matchExposures, type Priced, type Unpriced } from "./matching";
import type { Rate } from "./rates";
import { companyExposures, premiumCaps } from "./tables";

/** Where the bands of the spread of changes meet. */
const BOUNDS = [-0.2, -0.1, -0.05, 0, 0.05, 0.1, 0.2];

/** A column of premiums after the change, beside those before it. */
export interface Premiums {
  table: Table<Priced>;
  before: Column<Priced>;
  after: Column<Priced>;
  totalBefore: Cell;
  totalAfter: Cell;
}

/** The effect of the revision on the company's own book. */
export function bookEffect(part: Part, data: Data, rates: Rate[]): void {
  const { priced, unpriced } = matchExposures(data.rows(companyExposures), rates);
  const summary = part.exhibit("Effect on book", "Effect on the company's book");
  if (priced.length > 0) {
    const section = part.exhibit("Premiums", "Premium before and after, row by row");
    const premiums = premiumTable(section, priced);
    describeChange(summary, premiums, "Company book");
    const [caps] = data.rows(premiumCaps);
    if (caps) {
      const capping = summary.section("After capping");
      describeChange(capping, capPremiums(capping, premiums, caps), "Company book, capped");
    }
    section.note("Premiums leave out any expense constant.");
  }
  if (unpriced.length > 0) listUnpriced(summary.section("Exposures that are left out"), data, unpriced);
}

function premiumTable(section: Section, priced: Priced[]): Premiums {
  const table = section.table(priced);
  table.label("Class", ({ row }) => row.class);
  table.label("Coverage", ({ coverage }) => coverage);
  table.label("Territory", ({ row }) => row.territory);
  const exposure = table.column(
    "Exposure",
    decimalsOf(priced.map(({ row }) => row.exposure.number)),
    ({ row }) => row.exposure,
  );
  const factor = table.column("Rating factor", FACTOR, ({ row }) => row.factor.shown(1));
  const current = table.column(
    "Current rate",
    FACTOR,
    (each) => ({ content: each.current, format: decimals(each.places) }),
    { note: "Loss cost × current multiplier" },
  );
  const revised = table.column("Revised rate", FACTOR, (each) => ({
    content: each.revised,
    format: decimals(each.places),
  }));
  const premium = (rate: Column<Priced>) => (each: Priced) =>
    exposure(each)
      .times(factor(each))
      .times(numberOrZero(rate(each)));
  const before = table.column("Premium before", WHOLE, premium(current));
  const after = table.column("Premium after", WHOLE, premium(revised));
  const total = table.footer("Total");
  return { table, before, after, totalBefore: total.sum(before), totalAfter: total.sum(after) };
}

function describeChange(
  section: Section,
  { table, before, after, totalBefore, totalAfter }: Premiums,
  label: string,
): void {
  const changeOf = (from: Cell, to: Cell) => ratio(to.minus(from), from, DASH, 3);
  const changes = table.column("Change", CHANGE, (each) => changeOf(before(each), after(each)), { strong: true });
  const lines = section.lines();
  const premiumBefore = lines.line("Premium before", WHOLE, totalBefore);
  const overall = lines.line(
    "Overall change",
    CHANGE,
    changeOf(premiumBefore, lines.line("Premium after", WHOLE, totalAfter)),
    { strong: true },
  );
  lines.line("Largest change", CHANGE, max(changes.cells), { note: "Of any row" });
  lines.line("Smallest change", CHANGE, min(changes.cells), { note: "Of any row" });
  section.filing.companyOutcomes.push({ label, filed: overall });

  const spread = section.table(indices(BOUNDS.length + 1), { numbered: false });
  const names = spread.label("Change", bandName);
  const bounds = spread.column("Up to", CHANGE, (band) => BOUNDS[band]).cells.slice(0, BOUNDS.length);
  const bands = table.column(
    "Band",
    PLAIN,
    (each) => ifKnown([changes(each)], countBelow(bounds, changes(each)).plus(1), 0),
    { note: "Of the spread" },
  );
  const premium = spread.column("Premium before", WHOLE, (band) =>
    sumProductWhere(bands.cells, band + 1, before.cells),
  );
  const shares = spread.column("Share", PERCENT, (band) => ratio(premium(band), premiumBefore, 0));
  const series = [{ name: "Share of premium", values: shares.cells }];
  section.chart({ type: "column", title: "Share of premium by size of change", categories: names.cells, series });
}

function bandName(band: number): string {
  const [low, high] = [BOUNDS[band - 1], BOUNDS[band]].map((bound) => signedPercent(bound).replace(".0", ""));
  return low && high ? `${low} to ${high}` : low ? `Over ${low}` : `${high} or below`;
}

function listUnpriced(section: Section, data: Data, unpriced: Unpriced[]): void {
  const table = section.table(unpriced, { numbered: false });
  table.label("Class, coverage, territory", ({ row }) =>
    [row.class, row.coverage, row.territory].filter(Boolean).join(", "),
  );
  table.column("Exposure", decimalsOf(unpriced.map(({ row }) => row.exposure.number)), ({ row }) => row.exposure);
  table.column("Why", WORDS, ({ why }) => why);
  const [first] = unpriced;
  if (!first) return;
  const message = `${first.why}. The effect on the book leaves out ${counted(unpriced.length, "row")}, and lists them.`;
  data.warn([first.row, "class"], message, "Name each class, coverage and territory as the rate pages do.");
}
