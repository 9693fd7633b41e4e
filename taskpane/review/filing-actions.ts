/** What the user can do with the filing. */
import { counted } from "../../src/tables/limits";
import type { FilingPreview } from "../calculator/calculator";
import { writing } from "../state/books";
import { type Concern, done, type Outcome, Refusal, type Report } from "../state/tasks";
import { nameOfFiles, readFiles } from "./files";
import { confirmed } from "./locate";
import { concernsOf, shapeOf } from "./rebuild";
import type { Prior, Wizard } from "./wizard";

/** `accepted` is what the user has agreed to lose. Anything else is asked about first. */
export function build(wizard: Wizard, accepted: Concern[] = []): Promise<void> {
  const { host, tasks } = wizard;
  return tasks.run("Building the filing", async (report) => {
    const { draft, book } = await layOutDraft(wizard, report);
    const { plan, hasFiling } = wizard.state;
    if (hasFiling) {
      report("Looking for your own changes");
      const concerns = [...concernsOf(await host.findLosses(book)), ...(await droppedComparison(wizard))];
      const question = ask("Rebuild the filing?", "Rebuild anyway", concerns, accepted, () => build(wizard, concerns));
      if (question) return question;
    }
    await host.writeFiling(book, writing(report));

    // Building confirms the tables that were found, so that a copy made later is never read in their place.
    const found = draft.tables.filter(({ ranges }) => ranges.length > 0);
    const tables = { ...plan.tables, ...Object.fromEntries(found.map((table) => [table.spec.name, confirmed(table)])) };
    await wizard.save({ ...plan, tables, builtFrom: shapeOf(draft.reading()) });
    report("Calculating");
    await tasks.forgiving(wizard.refresh);
    return done(
      `Built ${counted(book.sheets.filter(({ hidden }) => !hidden).length, "sheet")}. Change a figure in your tables, and the filing follows.`,
    );
  });
}

export function removeFiling(wizard: Wizard, accepted: Concern[] = []): Promise<void> {
  const { host, tasks } = wizard;
  return tasks.run("Removing the filing", async () => {
    const text = "The filing's sheets are deleted. Your tables and your own sheets stay, so you can build it again.";
    const concerns = [{ text, places: [] }, ...concernsOf(await host.findLosses())];
    const question = ask("Remove the filing?", "Remove", concerns, accepted, () => removeFiling(wizard, concerns));
    if (question) return question;
    await host.removeFiling();
    await tasks.forgiving(wizard.refresh);
    return done("The filing is removed.");
  });
}

export function download(wizard: Wizard, accepted: Concern[] = []): Promise<void> {
  const { host, tasks } = wizard;
  return tasks.run("Writing the file", async (report) => {
    const { filing, book } = await layOutDraft(wizard, report);
    const { overtyped } = await host.findLosses(book);
    const text = `The file is built afresh from your tables, without what you typed in ${counted(overtyped.length, "cell")} of the filing.`;
    const concerns = [
      ...(overtyped.length > 0 ? [{ text, places: overtyped }] : []),
      ...(await droppedComparison(wizard)),
    ];
    const question = ask("Download the filing?", "Download", concerns, accepted, () => download(wizard, concerns));
    if (question) return question;
    const name = fileNameOf(filing);
    await host.download?.(book, name);
    return done(`Downloaded ${name}.`);
  });
}

/** Without files, the comparison is dropped. */
export function choosePrior(wizard: Wizard, files?: File[]): Promise<void> {
  return wizard.tasks.run("Reading the prior review", async () => {
    const { review } = await wizard.freshDraft();
    const prior: Prior | undefined = files && { name: nameOfFiles(files), reading: await readFiles(review, files) };
    await wizard.save({ ...wizard.state.plan, builtFrom: null });
    wizard.setPrior(prior);
    await wizard.refresh();
  });
}

async function layOutDraft(wizard: Wizard, report: Report) {
  const draft = await wizard.freshDraft();
  const { filing } = draft;
  if (!filing) throw new Refusal("The tables have problems. Fix them, then try again.");
  return { draft, filing, book: await wizard.calculator.layOut(draft.job, wizard.state.usersOwn, report) };
}

/** The workbook does not keep the prior review's tables, so after reopening they must be chosen again. */
async function droppedComparison({ host, state }: Wizard): Promise<Concern[]> {
  if (state.prior || !(await host.listSheets()).some(({ key }) => key?.endsWith("comparison"))) return [];
  const text = "The comparison will be left out. To keep it, choose the prior review again first.";
  return [{ text, places: [] }];
}

function ask(title: string, answer: string, concerns: Concern[], accepted: Concern[], proceed: () => Promise<void>) {
  const agreed = concerns.length === 0 || JSON.stringify(concerns) === JSON.stringify(accepted);
  return agreed ? undefined : ({ kind: "question", title, answer, concerns, proceed } satisfies Outcome);
}

function fileNameOf({ title }: FilingPreview): string {
  const plain = title.replace(/[^\p{L}\p{N}-]+/gu, " ").trim();
  return `${plain.slice(0, 100) || "Filing"}.xlsx`;
}
