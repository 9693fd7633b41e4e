import { selectOrRefuse } from "../../../exhibits/selection";
import { type Expr, literal } from "../../../formula/expr";
import { sum } from "../../../formula/lists";
import { numberText, words } from "../../../formula/text";
import { groupBy, itemAt } from "../../../tables/rows";
import { type Cell, inSentence } from "../../../workbook/cell";
import { DATE, FACTOR, WHOLE } from "../../../workbook/formats";
import type { Section } from "../../../workbook/section";
import { endingOf, kindKey, kindName, type Loss, type Scope, type Year } from "./scope";
import { COVERAGES, LOSS_TYPES, MEDICAL_PAYMENTS } from "./tables";
import type { Trends } from "./trends";

const CALCULATED = "Selected, else from the triangles";

export interface Loading {
  /** Those that enter the indication, oldest first. */
  losses: (Loss & { year: Year })[];
  developmentOf(loss: Loss): Expr | undefined;
  ultimateAlaeOf(loss: Loss): Expr | undefined;
  ulaeFactor: Expr;
  trends: Trends;
}

interface Line {
  loss: Loss & { year: Year };
  isAlae: boolean;
}

interface Total {
  heading: string;
  year: Year;
  of: Line[];
}

/** Incurred losses and LAE: developed, loaded and trended. Returns each year's total. */
export function incurredLosses(scope: Scope, section: Section, loading: Loading): (year: Year) => Cell {
  const { data, name, years } = scope;
  const { losses, trends } = loading;
  const label = (loss: Loss, what: string) => `${name} ${inSentence(kindName(loss))} ${what}, ${endingOf(loss)}`;
  const ultimateAlae = (loss: Loss) =>
    selectOrRefuse(section, data, {
      label: label(loss, "ultimate ALAE"),
      format: WHOLE,
      selection: loss.ultimateAlae,
      calculated: loss.lossType === MEDICAL_PAYMENTS ? loss.alae.given : loading.ultimateAlaeOf(loss),
      lacking: "Triangles has no ALAE for this loss type and year, or ALAE bases has no rows for it",
    });
  const developmentOf = ({ loss }: Line) => {
    const factor = selectOrRefuse(section, data, {
      label: label(loss, "development"),
      format: FACTOR,
      selection: loss.development,
      calculated: loss.lossType === MEDICAL_PAYMENTS ? literal(1) : loading.developmentOf(loss),
      lacking: "Triangles has no indemnity for this segment, loss type, coverage and year",
    });
    return scope.assume("Development", `${kindName(loss)} development`, FACTOR, factor, loss.year);
  };
  const ulaeFactor = scope.assume("LAE", "ULAE factor", FACTOR, loading.ulaeFactor);

  const lines = linesOf(losses);
  const totalsOf = (heading: string, among: Line[]): Total[] =>
    years.map((year) => ({ heading, year, of: among.filter(({ loss }) => loss.year === year) }));
  const coverages = [...groupBy(lines, ({ loss }) => loss.coverage)];
  const grandTotals = totalsOf("Total", lines);
  const rows = coverages.flatMap(([coverage, own]) => [
    ...own,
    ...(coverages.length > 1 ? totalsOf(`Total, ${inSentence(coverage)} coverage`, own) : []),
  ]);
  const table = section.table([...rows, ...grandTotals], { band: headingOf, isTotal: (row) => "of" in row });
  const column = (heading: string, format: string, figure: (line: Line) => Expr | undefined, note?: string) =>
    table.column(heading, format, (row) => ("of" in row ? null : figure(row)), { note });

  table.label("Year ending", (row) => ("of" in row ? row.year : row.loss).yearEnding, DATE);
  const amountOf = ({ loss, isAlae }: Line) => (isAlae ? ultimateAlae(loss) : loss.indemnity.given);
  const amount = column("Amount", WHOLE, amountOf, "Reported indemnity, or ultimate ALAE");
  const factors = [
    column("Development factor", FACTOR, (line) => (line.isAlae ? undefined : developmentOf(line)), CALCULATED),
    column("ULAE factor", FACTOR, () => ulaeFactor),
    column("Severity trend", FACTOR, ({ loss }) => trends.severityFactor(loss.lossType, loss.year)),
    column("Frequency trend", FACTOR, ({ loss }) => trends.frequencyFactor(loss.year)),
  ];
  const loaded = (line: Line) =>
    factors.flatMap((factor) => factor.find(line) ?? []).reduce<Expr>((a, b) => a.times(b), amount(line));
  const trended = column("Trended losses and LAE", WHOLE, loaded, `= ${[amount, ...factors].join(" × ")}`);
  trended.fill((row) => ("of" in row ? sum(row.of.map(trended)).round() : null));

  const limit = scope.settings.basicLimit.given;
  section.note(
    words`Indemnity is at the basic limit${limit ? words` of ${numberText(limit)}` : ""}. Each total is rounded once, from unrounded lines.`,
  );
  cautionOfSelections(scope, lines);
  return (year) => trended(itemAt(grandTotals, years.indexOf(year)));
}

function headingOf(row: Line | Total): string {
  return "of" in row ? row.heading : `${kindName(row.loss)}: ${row.isAlae ? "ALAE" : "indemnity"}`;
}

/** Full coverage, then deductible; within each, a loss type's indemnity by year and then its ALAE. */
function linesOf(losses: Loading["losses"]): Line[] {
  const ordered = COVERAGES.flatMap((coverage) =>
    LOSS_TYPES.flatMap((type) => losses.filter((loss) => loss.coverage === coverage && loss.lossType === type)),
  );
  return [...groupBy(ordered, kindKey).values()].flatMap((own) => [
    ...own.map((loss) => ({ loss, isAlae: false })),
    ...own.filter((loss) => loss.alae.given ?? loss.ultimateAlae.given).map((loss) => ({ loss, isAlae: true })),
  ]);
}

function cautionOfSelections({ filing, name }: Scope, lines: Line[]): void {
  const isSelected = ({ loss, isAlae }: Line) => (isAlae ? loss.ultimateAlae : loss.development).isMade;
  const open = lines.filter(({ loss }) => loss.lossType !== MEDICAL_PAYMENTS);
  const selected = open.filter(isSelected);
  if (selected.length === 0) return;
  const what = groupBy(
    selected,
    ({ loss, isAlae }) => `${inSentence(kindName(loss))} ${isAlae ? "ALAE" : "indemnity"}`,
  );
  filing.caution(
    selected.length === open.length
      ? `${name}: as built, every development factor and every ultimate ALAE is selected, so no indemnity or ALAE triangle moves its indication.`
      : `${name}: as built, selections stand in place of the triangles for ${[...what.keys()].join("; ")}.`,
  );
}
