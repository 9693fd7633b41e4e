/** What the user can do to say where the tables are. */
import { describeProblem } from "../../src/tables/complaints";
import { type TableSpec, titleOf } from "../../src/tables/declare";
import { cleanCopy } from "../../src/tables/input-sheets";
import { counted } from "../../src/tables/limits";
import type { Reading } from "../../src/tables/reading";
import { templateSheets } from "../../src/tables/templates";
import type { BookSheet } from "../../src/workbook/book";
import { sheetNames, writing } from "../state/books";
import { describeRange, selectedRegion, whereIs } from "../state/selection";
import { done, Refusal, type Report, type Work } from "../state/tasks";
import { readExample, readFiles } from "./files";
import { confirmed, locate, overlap, rangeAt } from "./locate";
import { placeInputs } from "./new-sheets";
import { type ChosenRange, type Plan, withTables } from "./plan";
import type { Prior, Wizard } from "./wizard";
import type { Outline } from "./outlines.data";

export function findMyTables(wizard: Wizard, review: Outline): Promise<void> {
  const work = async () => {
    if (wizard.state.plan.review !== review.id) await wizard.save(freshPlan(wizard, review));
  };
  const label = "Looking for the tables";
  return wizard.state.plan.review === review.id ? begin(wizard, label, work) : startOver(wizard, label, work);
}

export function loadExample(
  wizard: Wizard,
  review: Outline,
  { folder, prior }: Outline["examples"][number],
): Promise<void> {
  return startOver(wizard, "Loading the example", async (report) => {
    const earlier = prior
      ? { name: "the example's prior review", reading: await readExample(review, prior) }
      : undefined;
    await addCopies(wizard, review, await readExample(review, folder), report, earlier);
  });
}

export function importFiles(wizard: Wizard, review: Outline, files: File[]): Promise<void> {
  return startOver(wizard, "Importing the tables", async (report) => {
    const reading = await readFiles(review, files);
    await addCopies(wizard, review, reading, report);
    const warnings = cleanCopy(review.tables, reading).reading.problems;
    // What was left out of the copies, such as an unknown column, can be told only now.
    return warnings.length > 0
      ? done(["The tables are imported.", ...warnings.map(describeProblem)].join("\n"))
      : undefined;
  });
}

export function startFromTemplates(wizard: Wizard, review: Outline): Promise<void> {
  return startOver(wizard, "Adding the templates", async (report) => {
    const sheets = templateSheets(review.tables, review.name);
    await addInputs(wizard, freshPlan(wizard, review), review.tables, sheets, report);
    return done(
      `Added ${counted(sheets.length, "blank sheet")}. Fill in the required ones: the pane follows as you type.`,
    );
  });
}

export function addTemplates(wizard: Wizard, specs: TableSpec[]): Promise<void> {
  return wizard.tasks.run("Adding templates", async (report) => {
    const { review } = await wizard.freshDraft();
    await addInputs(wizard, wizard.state.plan, specs, templateSheets(specs, review.name), report);
    await wizard.tasks.forgiving(wizard.refresh);
  });
}

/** Points a table at the selected cells, in place of its ranges or as a further one. */
export function pointAtSelection(wizard: Wizard, spec: TableSpec, how: "replace" | "add"): Promise<void> {
  return editTable(wizard, spec, async (ranges) => {
    const region = await selectedRegion(wizard.host);
    const kept = how === "add" ? ranges : [];
    const clash = kept.find(({ at }) => at && overlap(at, whereIs(region)))?.at;
    if (clash) throw new Refusal(`${titleOf(spec)} already has ${describeRange(clash)}. Select other cells.`);
    // The same table, selected again, keeps its matched columns.
    const earlier = how === "replace" ? ranges.find(({ at }) => at && overlap(at, whereIs(region))) : undefined;
    return [...kept, { ...earlier, ...rangeAt(region) }];
  });
}

export function removeRange(wizard: Wizard, spec: TableSpec, index: number): Promise<void> {
  return editTable(wizard, spec, (ranges) => ranges.filter((_, other) => other !== index));
}

export function findAgain(wizard: Wizard, spec: TableSpec): Promise<void> {
  return editTable(wizard, spec, () => undefined);
}

/** Says where one range has a column: under another heading, as one value for every row, or nowhere. */
export function supplyColumn(
  wizard: Wizard,
  spec: TableSpec,
  index: number,
  key: string,
  { heading, value }: { heading?: string; value?: string },
): Promise<void> {
  const supplied = (range: ChosenRange) => ({
    ...range,
    matches: withEntry(range.matches, key, heading),
    given: withEntry(range.given, key, value?.trim()),
  });
  return editTable(wizard, spec, (ranges) => ranges.map((range, other) => (other === index ? supplied(range) : range)));
}

type Ranges = ChosenRange[] | undefined;

function editTable(wizard: Wizard, spec: TableSpec, edit: (ranges: ChosenRange[]) => Ranges | Promise<Ranges>) {
  wizard.tasks.dismiss();
  return wizard.tasks.quietly(async () => {
    const table = (await wizard.freshDraft()).tables.find((located) => located.spec === spec);
    const { plan } = wizard.state;
    await wizard.save(withTables(plan, withEntry(plan.tables, spec.name, await edit(table ? confirmed(table) : []))));
    await wizard.refresh();
  });
}

function begin(wizard: Wizard, label: string, work: Work): Promise<void> {
  return wizard.tasks.run(label, async (report) => {
    const outcome = await work(report);
    await wizard.tasks.forgiving(wizard.refresh);
    wizard.goTo("tables");
    return outcome ?? undefined;
  });
}

/** Asks first if the user has already said where tables are. */
function startOver(wizard: Wizard, label: string, work: Work): Promise<void> {
  if (Object.keys(wizard.state.plan.tables).length === 0) return begin(wizard, label, work);
  const text =
    "A workbook holds one review. The pane will forget which ranges the present one uses. No sheet is deleted.";
  return wizard.tasks.quietly(async () => ({
    kind: "question",
    title: "Start over with other tables?",
    concerns: [{ text, places: [] }],
    answer: "Start over",
    proceed: () => begin(wizard, label, work),
  }));
}

function freshPlan(wizard: Wizard, review: Outline): Plan {
  return { ...withTables(wizard.state.plan, {}), review: review.id };
}

async function addCopies(wizard: Wizard, review: Outline, reading: Reading, report: Report, prior?: Prior) {
  const plan = freshPlan(wizard, review);
  // Tables that are already in the workbook are some other review's.
  const strays = locate(review.tables, plan, await wizard.host.readUserSheets()).filter(
    ({ ranges }) => ranges.length > 0,
  );
  const tables = Object.fromEntries(strays.map(({ spec }) => [spec.name, []]));
  const specs = review.tables.filter(({ name }) => reading.tables.has(name));
  await addInputs(wizard, { ...plan, tables }, specs, cleanCopy(specs, reading).sheets, report);
  wizard.setPrior(prior);
}

async function addInputs(wizard: Wizard, plan: Plan, specs: TableSpec[], inputs: BookSheet[], report: Report) {
  const { sheets, tables } = placeInputs(specs, inputs, await sheetNames(wizard.host));
  const added = await wizard.host.addSheets({ sheets }, writing(report));
  try {
    await wizard.save(withTables(plan, { ...plan.tables, ...tables }));
  } catch (error) {
    // Otherwise trying again would add them twice.
    await added.remove();
    throw error;
  }
}

function withEntry<Value>(record: Record<string, Value> | undefined, key: string, value: Value | undefined) {
  const others = Object.entries(record ?? {}).filter(([other]) => other !== key);
  return Object.fromEntries<Value>(value ? [...others, [key, value]] : others);
}
