import project from "../../package.json";
import { at } from "../../src/methods/lists";
import type { AddedSheets, Host } from "../../src/hosts/host";
import { type Grid, valueAt } from "../../src/tables/grid";
import { counted } from "../../src/tables/limits";
import type { BookSheet } from "../../src/workbook/book";
import type { Calculator } from "../calculator/calculator";
import { readExample } from "../review/files";
import { OUTLINES } from "../review/outlines.data";
import { asUsersOwn, sheetNames, writing } from "../state/books";
import { Store } from "../state/store";
import { breathe, explain, type Report, type Tasks } from "../state/tasks";
import { differences, show, withoutResults } from "./compare";
import { BLANK_PROBE, blankProbe, everyValue, functionProbes, type Probe, scratchInputs } from "./probes";

const DIFFERENCES_LISTED = 20;
/** Excel works out an add-in's functions in the background, and gives no sign that it has finished. */
const PATIENCE = { tries: 60, milliseconds: 500 };
const STILL_CALCULATING = /^#(BUSY|GETTING_DATA)/;

interface Verdict {
  verdict: "passed" | "note" | "failed";
  summary: string;
  details: string[];
}

export type Finding = Verdict & { title: string };

/** Tries this host on scratch sheets of its own, and touches no other. */
export class SelfCheck extends Store<{ findings: Finding[] }> {
  private readonly scratch: AddedSheets[] = [];

  constructor(
    private readonly host: Host,
    private readonly tasks: Tasks,
    private readonly calculator: Calculator,
  ) {
    super({ findings: [] });
  }

  run(): Promise<void> {
    return this.tasks.run("Running the self-check", async (report) => {
      this.update({ findings: [] });
      await this.cleanUp();
      const before = await sheetNames(this.host);
      const selected = await this.host.readSelection().catch(() => undefined);
      await this.attempt("Example filing", () => this.checkFiling(report));
      await this.attempt("Functions", () => this.checkFunctions(report));
      await this.attempt("Blank cells", () => this.checkBlanks(report));
      await this.attempt("Clean-up", () => this.checkCleanUp(before));
      if (selected) await this.host.show(selected.grid.name, selected.area);
    });
  }

  /** As plain text. It holds nothing from the user's sheets. */
  report(): string {
    const lines = this.state.findings.flatMap(({ title, verdict, summary, details }) => [
      `${verdict.toUpperCase()}: ${title}. ${summary}`,
      ...details.map((detail) => `  ${detail}`),
    ]);
    return [
      `Losscost ${project.version} self-check, in ${this.hostName}`,
      this.host.build,
      globalThis.navigator?.userAgent,
      ...lines,
    ]
      .filter(Boolean)
      .join("\n");
  }

  private get hostName(): string {
    return this.host.name === "Excel" ? "Excel" : "the workbench";
  }

  private async attempt(title: string, check: () => Promise<Verdict>): Promise<void> {
    const found = await check().catch((error) => ({
      verdict: "failed" as const,
      summary: explain(error),
      details: [],
    }));
    this.update({ findings: [...this.state.findings, { title, ...found }] });
  }

  private async checkFiling(report: Report) {
    const review = at(OUTLINES, 0);
    const example = at(review.examples, 0);
    const reading = await readExample(review, example.folder);
    const taken = await sheetNames(this.host);
    const { inputs, sources } = scratchInputs(reading, taken);
    const names = [...taken, ...inputs.map(({ name }) => name)];
    const book = await this.calculator.layOut({ review: review.id, sources }, names, report);
    const probes = [...book.sheets, ...inputs].map(everyValue);
    const formulas = probes.flatMap(({ sheet }) => sheet.cells.filter(({ formula }) => formula)).length;
    const tried = `${example.title}: ${counted(formulas, "formula")} on ${counted(probes.length, "sheet")}`;
    return this.compare(probes, tried, report);
  }

  private async checkFunctions(report: Report) {
    const probes = functionProbes(await sheetNames(this.host), this.host.functionPrefix);
    return this.compare(probes, `The examples of ${counted(probes.length, "function")}`, report);
  }

  private async checkBlanks(report: Report): Promise<Verdict> {
    const sheet = blankProbe(await sheetNames(this.host), this.host.functionPrefix);
    const [grid] = await this.calculate([sheet], report);
    const found = grid ? valueAt(grid, BLANK_PROBE.row, BLANK_PROBE.column) : null;
    if (found === 1)
      return { verdict: "passed", summary: "Functions can tell an empty cell from a zero.", details: [] };
    if (show(found) !== "#VALUE!") return { verdict: "failed", summary: `The test gave ${show(found)}.`, details: [] };
    const summary =
      "Functions get an empty cell as 0 here. Where that would change an answer, they give #VALUE! and say what to do.";
    return { verdict: "note", summary, details: [] };
  }

  private async checkCleanUp(before: string[]): Promise<Verdict> {
    await this.cleanUp();
    const left = (await sheetNames(this.host)).filter((name) => !before.includes(name));
    if (left.length === 0) return { verdict: "passed", summary: "The scratch sheets are gone.", details: [] };
    return { verdict: "failed", summary: `${counted(left.length, "new sheet")} could not be removed.`, details: [] };
  }

  private async compare(probes: Probe[], tried: string, report: Report): Promise<Verdict> {
    const started = performance.now();
    const grids = await this.calculate(
      probes.map(({ sheet }) => sheet),
      report,
    );
    const wrong = grids.flatMap((grid, index) => differences(probes[index]?.expected ?? [], grid));
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    const result =
      wrong.length === 0 ? "Every value agrees with ours." : `Unlike ours: ${counted(wrong.length, "value")}.`;
    const summary = `${tried}, written and calculated by ${this.hostName} in ${seconds} seconds. ${result}`;
    return { verdict: wrong.length === 0 ? "passed" : "failed", summary, details: wrong.slice(0, DIFFERENCES_LISTED) };
  }

  /** Adds the sheets, reads them once the host has calculated them, and takes them away. */
  private async calculate(sheets: BookSheet[], report: Report): Promise<Grid[]> {
    this.scratch.push(await this.host.addSheets(asUsersOwn({ sheets: sheets.map(withoutResults) }), writing(report)));
    const grids: Grid[] = [];
    let tries = 0;
    for (const { name } of sheets) {
      report(`Reading ${name}`, { done: grids.length, of: sheets.length });
      let grid = await this.host.readSheet(name);
      while (isCalculating(grid) && tries++ < PATIENCE.tries) {
        await breathe(PATIENCE.milliseconds);
        grid = await this.host.readSheet(name);
      }
      grids.push(grid);
    }
    report("Removing the scratch sheets");
    // What will not go now is tried again, and reported, at the end.
    await this.cleanUp().catch(() => undefined);
    return grids;
  }

  private async cleanUp(): Promise<void> {
    for (; this.scratch.length > 0; this.scratch.pop()) await this.scratch.at(-1)?.remove();
  }
}

function isCalculating({ values }: Grid): boolean {
  return values.some((row) => row.some((value) => typeof value === "object" && STILL_CALCULATING.test(show(value))));
}
