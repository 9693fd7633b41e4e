import { type Expr, literal, type Text } from "../formula/expr";
import { sum } from "../formula/lists";
import { ifError, NOTHING, oneIf, when } from "../formula/logic";
import { DASH } from "../formula/value";
import type { Data } from "../tables/data";
import { titleOf } from "../tables/declare";
import type { Problem } from "../tables/reading";
import type { Cell } from "../workbook/cell";
import type { Filing } from "../workbook/filing";
import type { Check, Selection } from "../workbook/findings";
import { PLAIN, WORDS } from "../workbook/formats";
import type { Section } from "../workbook/section";
import { watchInputs } from "./watch";

const YES_OR_NO = '"Yes";"Yes";"No"';
const FAILS_OR_HOLDS = '[Red]"FAILS";[Red]"FAILS";"Holds"';

/** Adds the Checks sheet, and returns the live warning that every sheet carries under its title. */
export function addChecks(filing: Filing, data: Data, warnings: Problem[]): Text {
  const sheet = filing.back.exhibit("Checks", "Checks");
  const status = sheet.lines("Status");
  const [checks, cautions, inputs] = ["What must hold", "What a reader should know", "Inputs"].map((title) =>
    sheet.section(title),
  ) as [Section, Section, Section];

  const failures = listChecks(checks, filing.checks);
  for (const caution of [...filing.cautions, ...warnings.map(warningText)]) cautions.note(caution);
  const { changes, notNumbers } = listInputs(inputs, data);
  listSelections(sheet, filing.selections);

  const failing = (curedByRebuild: boolean) =>
    failures.flatMap(([check, cell]) => (Boolean(check.curedByRebuild) === curedByRebuild ? cell : []));
  const due = oneIf(sum([...changes, ...failing(true)]).isAbove(0));
  const rebuildDue = status.line("Rebuild due", YES_OR_NO, due, { strong: true, unnumbered: true });
  const failed = status.line("Checks that fail", PLAIN, sum([...failing(false), ...notNumbers]), {
    strong: true,
    unnumbered: true,
    note: "",
  });
  for (const { label, flag } of filing.statuses)
    status.line(label, YES_OR_NO, flag, { strong: true, unnumbered: true });
  sheet.note(
    "Figures in blue come straight from the input tables, and shaded ones take a selection where there is one. " +
      "Change either in its input table: the filing recalculates without the add-in.",
  );
  return alarm([
    [rebuildDue, "OUT OF DATE. Rebuild this filing; the Checks sheet says why."],
    [failed, "A CHECK FAILS. See the Checks sheet."],
  ]);
}

/** For an exhibit that stands alone, the checks go at its foot. */
export function addBriefChecks(exhibit: Section, data: Data): Text {
  const failures = listChecks(exhibit.section("Checks"), exhibit.filing.checks).map(([, fails]) => fails);
  const watches = watchInputs(exhibit.filing, data);
  const failing = sum([...failures, ...watches.map((watch) => watch.notNumbers)]);
  return alarm([
    [sum(watches.map((watch) => watch.changes)), "OUT OF DATE. The data has changed shape: add this exhibit again."],
    [failing, "A CHECK FAILS, or a cell of the data is not a number."],
  ]);
}

/** The first warning whose count is above zero. A stored result cannot be empty, so all is well is a space. */
function alarm(warnings: [count: Expr, warning: string][]): Text {
  return warnings.reduceRight(
    (otherwise, [count, warning]) => when(count.isAbove(0), warning, otherwise),
    literal(" "),
  );
}

function listChecks(section: Section, checks: Check[]): [Check, Cell][] {
  const ordered = [...checks].sort((a, b) => Number(a.curedByRebuild ?? 0) - Number(b.curedByRebuild ?? 0));
  const band = (check: Check) => (check.curedByRebuild ? "A rebuild is the cure for these" : "");
  const table = section.table(ordered, { numbered: false, band });
  const figure = (side: "found" | "expected") => (check: Check) =>
    check.figures && { content: check.figures[side], format: check.figures.format };
  table.label("Check", (check) => check.label);
  table.column("Found", PLAIN, figure("found"));
  table.column("Expected", PLAIN, figure("expected"));
  const fails = table.column("Result", FAILS_OR_HOLDS, (check) => ifError(when(check.holds, 0, 1), 1));
  return ordered.map((check) => [check, fails(check)]);
}

function warningText({ table, message, cure }: Problem): string {
  return `${titleOf({ name: table })}, as of the build: ${message} ${cure}`;
}

function listInputs(section: Section, data: Data): Record<"changes" | "notNumbers", Cell[]> {
  const table = section.table(watchInputs(section.filing, data), { numbered: false });
  table.label("Table", (watch) => watch.table);
  const changes = table.column("Changed shape", YES_OR_NO, (watch) => watch.changes);
  const notNumbers = table.column("Cells that are not numbers", PLAIN, (watch) => watch.notNumbers);
  section.note(
    "A table changes shape when rows are added, removed, sorted or renamed, when a cell that decides the layout or " +
      "the method is changed, or when a blank cell of a triangle is filled. Only then is a rebuild due.",
  );
  return { changes: changes.cells, notNumbers: notNumbers.cells };
}

function listSelections(sheet: Section, selections: Selection[]): void {
  const list = (title: string, listed: Selection[]) => {
    const table = sheet.section(title).table(listed, { numbered: false });
    const figure = (of: (selection: Selection) => Expr) => (each: Selection) => ({
      content: of(each),
      format: each.format,
    });
    table.label("Figure", (each) => each.label);
    table.column(
      "Calculated",
      PLAIN,
      figure(({ calculated }) => ifError(calculated, NOTHING)),
    );
    table.column(
      "Selected",
      PLAIN,
      figure(({ selection }) => selection.or(DASH)),
    );
    table.column("Exhibit", WORDS, ({ section }) => section.sheet.number ?? section.sheet.shortName);
    table.column("Reason", WORDS, ({ selection: { reason, isFilled } }) => when(isFilled, reason, DASH));
  };
  list(
    "Selections, beside the figures that they override",
    selections.filter(({ selection }) => selection.isMade),
  );
  list(
    "Open to selection, and calculated as of the build",
    selections.filter(({ selection }) => !selection.isMade),
  );
}
