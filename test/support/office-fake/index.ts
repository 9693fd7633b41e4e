import { OfficeError } from "./office-error";
import { RequestContext } from "./request-context";
import { Workbook } from "./workbook";

export { OfficeError };

/** A strict stand-in for the part of Office.js that the add-in uses. It keeps formulas but does not calculate them. */
export class FakeExcel {
  readonly workbook = new Workbook();
  /** The size in bytes of each request and its answer. */
  readonly syncs: { request: number; answer: number }[] = [];
  editingCell = false;
  background: string | undefined = "#FFFFFF";
  /** Stands between the add-in and Excel, to fail, delay or lose a request. `count` starts at 1. */
  intercept: (run: () => void, count: number) => void | Promise<void> = (run) => run();

  /** Sets the globals that Office.js would. */
  install(): this {
    const officeTheme = () => (this.background ? { bodyBackgroundColor: this.background } : undefined);
    const context = {
      requirements: { isSetSupported: () => true },
      get officeTheme() {
        return officeTheme();
      },
    };
    const onReady = async (ready) => ready({ host: "Excel" });
    Object.assign(globalThis, {
      Office: { context, onReady, HostType: { Excel: "Excel" } },
      Excel: { run: (...given) => this.run(given.at(-1)) },
    });
    return this;
  }

  private async run(work) {
    const context = new RequestContext(this.workbook, async (request, run) => {
      const sync = { request, answer: 0 };
      const count = this.syncs.push(sync);
      await Promise.resolve();
      if (this.editingCell) throw new OfficeError("InvalidOperationInCellEditMode");
      await this.intercept(() => void (sync.answer = run()), count);
    });
    const result = await work(context);
    await context.sync();
    return result;
  }
}
