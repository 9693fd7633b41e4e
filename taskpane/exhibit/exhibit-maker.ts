import { SINGLE_EXHIBITS, type SingleExhibit } from "../../src/filing/single";
import type { Region } from "../../src/tables/grid";
import type { Job, Preview } from "../calculator/calculator";
import { asUsersOwn, sheetNames, writing } from "../state/books";
import { selectedRegion } from "../state/selection";
import type { Services } from "../state/services";
import { Store } from "../state/store";
import { done, Refusal } from "../state/tasks";
import { initialText, readOptions } from "./options";

export interface ExhibitState {
  exhibit?: SingleExhibit;
  /** The options as they were typed, by key. */
  typed: Record<string, string>;
  /** What is wrong with them, by key. */
  mistakes: Record<string, string>;
  region?: Region;
  /** Absent without a region, or while an option is mistyped. */
  preview?: Preview;
}

/** One exhibit from one selection. */
export class ExhibitMaker extends Store<ExhibitState> {
  private job: Job | undefined;
  private previewed: Job | undefined;

  constructor(private readonly services: Services) {
    super({ typed: {}, mistakes: {} });
    this.choose(SINGLE_EXHIBITS[0]);
  }

  /** Keeps the preview in step with the cells. Returns how to stop. */
  watch(): () => void {
    const follow = () => void this.services.tasks.quietly(this.reread);
    follow();
    return this.services.host.onChange(follow);
  }

  /** Each exhibit takes its own kind of data, so the range is asked for again. */
  choose(exhibit: SingleExhibit | undefined): void {
    const typed = Object.fromEntries(exhibit?.options.map((option) => [option.key, initialText(option)]) ?? []);
    this.revise({ exhibit, typed, region: undefined });
  }

  type(key: string, text: string): void {
    this.revise({ typed: { ...this.state.typed, [key]: text } });
  }

  takeSelection(): Promise<void> {
    const { host, tasks } = this.services;
    tasks.dismiss();
    return tasks.quietly(async () => this.revise({ region: await selectedRegion(host) }));
  }

  add(): Promise<void> {
    const { host, tasks, calculator } = this.services;
    return tasks.run("Adding the exhibit", async (report) => {
      await this.reread();
      if (!this.job) throw new Refusal("Select the data and check the options, then try again.");
      const book = await calculator.layOut(this.job, await sheetNames(host), report);
      await host.addSheets(asUsersOwn(book), writing(report));
      return done(`Added "${book.sheets[0]?.name}". It follows your cells, and is yours to change.`);
    });
  }

  private readonly reread = async (): Promise<void> => {
    const { host } = this.services;
    const { region } = this.state;
    if (!region) return;
    const present = (await sheetNames(host)).includes(region.grid.name);
    const grid = present ? await host.readSheet(region.grid.name) : undefined;
    if (region === this.state.region) this.revise({ region: grid && { grid, area: region.area } });
  };

  private revise(change: Partial<ExhibitState>): void {
    const { exhibit, typed, region, preview } = { ...this.state, ...change };
    const { values: options, mistakes } = readOptions(exhibit?.options ?? [], typed);
    const ready = exhibit && region && Object.keys(mistakes).length === 0;
    this.job = ready ? { exhibit: exhibit.id, region, options } : undefined;
    this.update({ ...change, mistakes, preview: this.job && preview });
    if (this.job) void this.services.tasks.quietly(this.preview);
  }

  /** Only the latest job is worked out, however many keys were pressed meanwhile. */
  private readonly preview = async (): Promise<void> => {
    const { job } = this;
    if (!job || job === this.previewed) return;
    const preview = await this.services.calculator.preview(job);
    this.previewed = job;
    if (job === this.job) this.update({ preview });
  };
}
