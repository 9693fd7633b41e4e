import type { Host, SheetInfo } from "../../src/hosts/host";
import { readTables } from "../../src/tables/read";
import type { Problem, Reading } from "../../src/tables/reading";
import type { Calculator, Job, Preview } from "../calculator/calculator";
import type { Services } from "../state/services";
import { Store } from "../state/store";
import { Refusal, type Tasks } from "../state/tasks";
import { reviewOf } from "./files";
import { locate, type LocatedTable, lostRanges, sourcesOf } from "./locate";
import { fromChoices, type Plan, toChoices } from "./plan";
import { whyRebuild } from "./rebuild";
import { type Outline, OUTLINES } from "./outlines.data";

export type Step = "review" | "tables" | "filing";

export interface WizardState {
  /** Absent until the workbook has been read once. */
  step?: Step;
  plan: Plan;
  /** The review that the workbook's Review setting names, before one is chosen. */
  suggested?: Outline;
  /** Absent until a review is chosen. */
  draft?: Draft;
  /** Whether the tables have changed since the draft was made. */
  isBehind: boolean;
  hasFiling: boolean;
  /** The sheets whose names a filing must leave alone. */
  usersOwn: string[];
  /** Why the filing needs a rebuild, if it does. */
  rebuildDue?: string;
  prior?: Prior;
}

/** The review as the tables now give it. */
export interface Draft extends Preview {
  job: Job;
  review: Outline;
  tables: LocatedTable[];
  /** Read when first asked for, since the preview need not wait for it. */
  reading(): Reading;
}

export interface Prior {
  name: string;
  reading: Reading;
}

/** Keeps the Review tab's state in step with the workbook. What changes the workbook is in the *-actions files. */
export class Wizard extends Store<WizardState> {
  readonly host: Host;
  readonly tasks: Tasks;
  readonly calculator: Calculator;
  /** What the draft was made from, so that an edit elsewhere in the workbook costs no new one. */
  private draftedFrom: { cells: string; prior?: Prior } | undefined;
  private refreshQueued = false;
  private changes = 0;
  private changesRead = 0;

  constructor({ host, tasks, calculator }: Services) {
    super({ plan: { tables: {} }, hasFiling: false, usersOwn: [], isBehind: false });
    [this.host, this.tasks, this.calculator] = [host, tasks, calculator];
  }

  /** Reads the workbook now and after every change. Returns how to stop. */
  watch(): () => void {
    // A build's own writes are changes too, and it ends by reading them.
    const refreshIfBehind = async () => {
      this.refreshQueued = false;
      if (this.changesRead < this.changes) await this.refresh();
    };
    const refreshSoon = () => {
      this.changes++;
      if (!this.refreshQueued) void this.tasks.quietly(refreshIfBehind);
      this.refreshQueued = true;
    };
    refreshSoon();
    // In Excel the pane runs even for those who only use the functions, whose edits must cost nothing.
    return this.host.onChange(() => this.state.draft && refreshSoon());
  }

  goTo(step: Step): void {
    this.update({ step });
  }

  /** Call it inside a task. */
  readonly refresh = async (): Promise<void> => {
    const { changes } = this;
    await this.readWorkbook();
    this.changesRead = changes;
  };

  private async readWorkbook(): Promise<void> {
    const plan = fromChoices(await this.host.loadChoices());
    const userSheets = plan.review === undefined ? undefined : await this.host.readUserSheets();
    const listed = userSheets?.listed ?? (await this.host.listSheets());
    const filing = listed.filter(({ key }) => key !== undefined);
    const hasFiling = filing.length > 0;
    const suggested = plan.review === undefined ? await this.reviewInSettings(listed) : undefined;
    // A filing from the command line opens as one that was built here.
    if (hasFiling) plan.review ??= suggested?.id;
    const review = OUTLINES.find(({ id }) => id === plan.review);
    if (!review) {
      return this.update({ plan, hasFiling, suggested, draft: undefined, rebuildDue: undefined, step: "review" });
    }
    const draft = await this.draftOf(
      review,
      locate(review.tables, plan, userSheets ?? (await this.host.readUserSheets())),
    );
    this.update({
      plan,
      hasFiling,
      draft,
      usersOwn: listed.filter(({ key }) => key === undefined).map(({ name }) => name),
      isBehind: false,
      step: this.state.step ?? (hasFiling ? "filing" : "tables"),
    });
    // Last, since it waits for the filing to recalculate.
    this.update({ rebuildDue: hasFiling ? await whyRebuild(this.host, filing, plan, draft.reading()) : undefined });
  }

  /** The draft as of this moment, since ranges may have moved. Call it inside a task. */
  async freshDraft(): Promise<Draft> {
    await this.refresh();
    if (!this.state.draft) throw new Refusal("Choose a review first.");
    return this.state.draft;
  }

  /** Call it inside a task. */
  async save(plan: Plan): Promise<void> {
    await this.host.saveChoices(toChoices(plan));
    if (plan.review !== this.state.plan.review) this.update({ prior: undefined });
  }

  setPrior(prior: Prior | undefined): void {
    this.update({ prior });
  }

  private async reviewInSettings(sheets: SheetInfo[]): Promise<Outline | undefined> {
    const settings = sheets.find(({ name }) => /^settings$/i.test(name));
    const grid = settings && (await this.host.readSheet(settings.name).catch(() => undefined));
    return grid && reviewOf([grid]);
  }

  private async draftOf(review: Outline, tables: LocatedTable[]): Promise<Draft> {
    const { draft: last, prior } = this.state;
    const sources = sourcesOf(tables);
    const lost = tables.flatMap(lostRanges);
    const grids = new Set(Object.values(sources).flatMap((all) => all.map(({ region }) => region.grid)));
    const ranges = JSON.stringify(sources, (key, value) => (key === "grid" ? value.name : value));
    const cells = JSON.stringify([review.id, lost, [...grids], ranges]);
    if (last && cells === this.draftedFrom?.cells && prior === this.draftedFrom.prior) return { ...last, tables };

    if (this.tasks.state.outcome?.kind === "done") this.tasks.dismiss();
    this.update({ isBehind: true });
    const job = { review: review.id, sources, prior: prior?.reading };
    let read: Reading | undefined;
    const reading = () => (read ??= readTables(review.tables, sources));
    const isUnexplained = ({ table, place }: Problem) => place || !lost.some((one) => one.table === table);
    const preview =
      lost.length === 0
        ? await this.calculator.preview(job)
        : { problems: [...lost, ...reading().problems.filter(isUnexplained)] };
    this.draftedFrom = { cells, prior };
    return { ...preview, job, review, tables, reading };
  }
}
