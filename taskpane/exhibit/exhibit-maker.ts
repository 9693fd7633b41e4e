import type { Prepared } from "../../src/filing/prepared";
import { SINGLE_EXHIBITS, type SingleExhibit } from "../../src/filing/single";
import type { Host } from "../../src/hosts/host";
import type { Region } from "../../src/tables/grid";
import { asUsersOwn, layOut, orExplained, sheetNames, writing } from "../state/books";
import { selectedRegion } from "../state/selection";
import { Store } from "../state/store";
import { done, Refusal, type Tasks } from "../state/tasks";
import { initialText, readOptions } from "./options";

export interface ExhibitState {
  exhibit?: SingleExhibit;
  /** The options as they were typed, by key. */
  typed: Record<string, string>;
  /** What is wrong with them, by key. */
  mistakes: Record<string, string>;
  region?: Region;
  /** Absent without a region, or while an option is mistyped. */
  prepared?: Prepared;
}

/** One exhibit from one selection. */
export class ExhibitMaker extends Store<ExhibitState> {
  constructor(
    private readonly host: Host,
    private readonly tasks: Tasks,
  ) {
    super({ typed: {}, mistakes: {} });
    this.choose(SINGLE_EXHIBITS[0]);
  }

  /** Keeps the preview in step with the cells. Returns how to stop. */
  watch(): () => void {
    const follow = () => void this.tasks.quietly(this.reread);
    follow();
    return this.host.onChange(follow);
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
    this.tasks.dismiss();
    return this.tasks.quietly(async () => this.revise({ region: await selectedRegion(this.host) }));
  }

  add(): Promise<void> {
    return this.tasks.run("Adding the exhibit", async (report) => {
      await this.reread();
      const filing = this.state.prepared?.filing;
      if (!filing) throw new Refusal("Fix the problems listed, then try again.");
      const book = await layOut(filing, await sheetNames(this.host), report);
      await this.host.addSheets(asUsersOwn(book), writing(report));
      return done(`Added "${book.sheets[0]?.name}". It follows your cells, and is yours to change.`);
    });
  }

  private readonly reread = async (): Promise<void> => {
    const { region } = this.state;
    if (!region) return;
    const present = (await sheetNames(this.host)).includes(region.grid.name);
    const grid = present ? await this.host.readSheet(region.grid.name) : undefined;
    if (region === this.state.region) this.revise({ region: grid && { grid, area: region.area } });
  };

  private revise(change: Partial<ExhibitState>): void {
    const { exhibit, typed, region } = { ...this.state, ...change };
    const { values, mistakes } = readOptions(exhibit?.options ?? [], typed);
    const ready = exhibit && region && Object.keys(mistakes).length === 0;
    this.update({
      ...change,
      mistakes,
      prepared: ready ? orExplained(() => exhibit.prepare(region, values)) : undefined,
    });
  }
}
