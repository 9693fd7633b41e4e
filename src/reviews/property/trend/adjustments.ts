import { dateOf } from "../../../formula/dates";
import { type Expr, literal } from "../../../formula/expr";
import { sum, sumProduct } from "../../../formula/lists";
import { ifKnown, NOTHING } from "../../../formula/logic";
import { onePlus } from "../../../formula/math";
import { dateText, percentText, words } from "../../../formula/text";
import type { Data, Row } from "../../../tables/data";
import { itemAt, lastOf, sortedBy } from "../../../tables/rows";
import { CHANGE, decimals, FACTOR, PLAIN, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import type { Column } from "../../../workbook/table";
import { PROPERTY_TYPES, type PropertyType } from "../columns";
import { type Coverage, meanBy, monthsFrom, type Property } from "../context";
import type { Basis } from "../statewide/basis";
import { type ExternalTrend, selectionsFor } from "./external";
import { lossTrend, studyCostFactors } from "./tables";

type Trended = Row<typeof lossTrend>;
/** An annual factor, such as 1.031. */
type ExternalRate = (coverage: Coverage, type: PropertyType) => Expr | undefined;

/** Annual rates on top of the external trend. */
export type Adjustment = Record<"severity" | "frequency" | "final", Expr>;
export type Adjustments = (coverage: Coverage, type: PropertyType) => Adjustment;

const NO_ADJUSTMENT = { severity: literal(0), frequency: literal(0), final: literal(0) };

export function lossTrendOf(data: Data, { coverage }: Coverage, type: PropertyType): Trended | undefined {
  return data.rows(lossTrend).find((row) => row.coverage === coverage && row.type === type.name);
}

/** ISO's Tables 22 and 23. */
export function lossTrendAdjustments(review: Property, bases: Basis[], external: ExternalTrend): Adjustments {
  const { data, parts } = review;
  const sheet = parts.trend.exhibit("Trend adjustments", "Loss trend adjustments");
  const withoutStudy: ExternalRate = (_, type) => {
    const rate = external.rate(type);
    return rate && onePlus(rate);
  };
  const hasStudy = data.rows(studyCostFactors).length > 0;
  const rate = hasStudy ? study(review, bases) : withoutStudy;

  const adjustments = new Map<Trended | undefined, Adjustment>();
  for (const type of PROPERTY_TYPES) {
    const rows = bases.flatMap(({ coverage }) => {
      const row = lossTrendOf(data, coverage, type);
      return row ? { row, external: rate(coverage, type) } : [];
    });
    if (rows.length === 0) continue;
    for (const [row, adjustment] of adjust(sheet.section(type.name), review, rows)) adjustments.set(row, adjustment);
  }
  if (adjustments.size > 0) summarize(sheet, data, (row) => adjustments.get(row)?.final);
  if (!hasStudy) sheet.note("No trend study is given, so severity trends are measured against this review's indices.");
  return (coverage, type) => adjustments.get(lossTrendOf(data, coverage, type)) ?? NO_ADJUSTMENT;
}

function summarize(section: Section, data: Data, final: (row: Trended) => Expr | undefined): void {
  const byType = PROPERTY_TYPES.map(({ name }) => data.rows(lossTrend).filter((row) => row.type === name));
  const table = section.table(byType.flat(), { band: (row) => row.type });
  table.label("Coverage", (row) => row.coverage);
  const losses = table.column("Multistate incurred losses", WHOLE, (row) => row.losses.shown());
  const adjustment = table.column("Final adjustment", CHANGE, final, { note: "From below", strong: true });
  const total = (label: string, rows: Trended[], after?: Trended) => {
    const footer = table.footer(label, { after });
    footer.set(losses, sum(rows.map(losses)));
    footer.set(adjustment, meanBy(rows.map(adjustment), rows.map(losses), 3));
  };
  for (const rows of byType.filter(({ length }) => length > 0)) total(`${lastOf(rows).type} total`, rows, lastOf(rows));
  total("Grand total", byType.flat());
}

function adjust(section: Section, review: Property, rows: { row: Trended; external?: Expr }[]) {
  const { data, filing, settings } = review;
  const weight = data.need(settings.internalWeight, "Loss trend is given");
  const table = section.table(rows);
  table.label("Coverage", ({ row }) => row.coverage);
  const select = (row: Trended, key: "severity" | "frequency", calculated: Expr | number) =>
    section.select(`${row.coverage} ${row.type.toLowerCase()} ${key} trend`, CHANGE, row[key], calculated);
  const assume = ({ coverage, type }: Trended, name: string, figure: Expr) =>
    filing.assume({ group: "Trend", coverage, label: `${type} ${name}`, format: CHANGE }, figure);

  const external = table.column("External rate", FACTOR, (each) => each.external, { note: "Annual factor" });
  const internal = table.column("Severity trend", CHANGE, (each) => {
    if (each.external) return select(each.row, "severity", external(each).minus(1));
    if (!each.row.severity.given) return undefined;
    return data.stop(each.row.severity, "There is no external trend to measure this against.", "Add Cost indices.");
  });
  const indicated = table.column("Indicated severity adjustment", CHANGE, (each) =>
    each.external ? onePlus(internal(each)).over(external(each)).minus(1) : 0,
  );
  const formula = (each: (typeof rows)[number]) => indicated(each).times(weight).round(3);
  const severity = table.column(
    "Formula severity adjustment",
    CHANGE,
    (each) => assume(each.row, "severity adjustment", formula(each)),
    { note: `= ${indicated} × weight` },
  );
  const frequency = table.column("Frequency trend", CHANGE, ({ row }) =>
    assume(row, "frequency trend", select(row, "frequency", 0)),
  );
  const combined = (each: (typeof rows)[number]) => onePlus(severity(each)).times(onePlus(frequency(each)));
  const final = table.column("Final adjustment", CHANGE, (each) => combined(each).minus(1).round(3), { strong: true });
  section.note(words`The weight on the severity trend is ${percentText(weight)}.`);
  return rows.map(
    (each) => [each.row, { severity: severity(each), frequency: frequency(each), final: final(each) }] as const,
  );
}

/** The annual rate that the study's own cost factors and projection come to, over each coverage's years. */
function study({ data, parts, settings }: Property, bases: Basis[]): ExternalRate {
  const effective = data.need(settings.studyDate, "Study cost factors is given");
  const through = data.need(settings.studyThrough, "Study cost factors is given");
  const section = parts.trend.exhibit("Trend study", "External rates of the loss trend study");
  const years = sortedBy(data.rows(studyCostFactors), (row) => row.year);
  const factors = section.table(years);
  const year = factors.label("Year", (row) => row.year, PLAIN);
  const costs = PROPERTY_TYPES.map(({ key, name }) =>
    factors.column(name, FACTOR, (row) => row[key], { group: "Cost factor" }),
  );
  const toTarget = (row: (typeof years)[number]) => monthsFrom(dateOf(year(row), 7, 1), effective).plus(12);
  const elapsed = factors.column("Months to the target date", decimals(1), toTarget, { note: "From 1 July" });

  const table = section.table(PROPERTY_TYPES, { across: true });
  table.label("", (type) => type.name);
  const annual = table.column("Study annual rate", CHANGE, (type) => selectionsFor(data, type)?.studyRate.shown());
  const months = table.column("Months of projection", decimals(1), () =>
    monthsFrom(through.plus(1), effective).plus(13.5),
  );
  const projection = table.column("Projection factor", FACTOR, (type) => {
    const calculated = ifKnown([annual(type)], onePlus(annual(type)).toThe(months(type).over(12)).round(3));
    const selection = selectionsFor(data, type)?.studyFactor;
    return selection ? section.select(`${type.name} study projection factor`, FACTOR, selection, calculated) : NOTHING;
  });
  section.note(
    words`The target date is a year after ${dateText(effective)}. The projection starts in the middle of the quarter ending ${dateText(through)}. Each coverage's year weights are laid on the study's latest years.`,
  );

  const rates = new Map<Coverage, Column<PropertyType>>();
  for (const { coverage, weights } of bases) {
    const weighted = (column: typeof elapsed) => sumProduct(weights.cells, column.cells.slice(-weights.cells.length));
    const lines = section.table(PROPERTY_TYPES, { across: true });
    lines.label(coverage.coverage, (type) => type.name);
    const mean = lines.column("Average cost factor", FACTOR, (_, at) => weighted(itemAt(costs, at)).round(3), {
      note: "By the year weights",
    });
    const total = lines.column("Total trend factor", FACTOR, (type) => mean(type).times(projection(type)).round(3));
    const span = lines.column("Months of trend", decimals(1), () => weighted(elapsed), {
      note: `${elapsed} by the year weights`,
    });
    const annualized = (type: PropertyType) => total(type).toThe(literal(12).over(span(type)));
    rates.set(
      coverage,
      lines.column("Annual rate", FACTOR, (type) => annualized(type).round(3), { strong: true }),
    );
  }
  return (coverage, type) => rates.get(coverage)?.(type);
}
