import type { Locator, Page } from "playwright-core";
import type { Site } from "../support/chromium";

/** The workbench as a user meets it: the grid by its name box and the keyboard, the pane by its labels. */
export class Workbench {
  readonly pane: Locator;

  private constructor(readonly page: Page) {
    page.setDefaultTimeout(120_000);
    this.pane = page.locator("#pane");
  }

  static async open(site: Site): Promise<Workbench> {
    const bench = new Workbench(await site.open("index.html"));
    await bench.see("Which review?");
    return bench;
  }

  /** Presses a button, and waits for any task that it starts. */
  async press(name: string | RegExp, within = this.pane): Promise<void> {
    await within.getByRole("button", { name, exact: true }).click();
    await this.pane.getByRole("progressbar").waitFor({ state: "detached" });
  }

  async see(text: string | RegExp, within = this.pane): Promise<void> {
    await within.getByText(text).first().waitFor();
  }

  openTab(name: string): Promise<void> {
    return this.pane.getByRole("tab", { name }).click();
  }

  /** One table of the Tables step, opened. */
  async table(title: string): Promise<Locator> {
    const item = this.pane.getByRole("group", { name: title, exact: true });
    const toggle = item.getByRole("button").first();
    if ((await toggle.getAttribute("aria-expanded")) === "false") await toggle.click();
    return item;
  }

  async select(sheet: string, address: string): Promise<void> {
    await this.page.evaluate(`void workbench.workbook.getSheetByName(${JSON.stringify(sheet)}).activate()`);
    const nameBox = this.page.locator("[data-u-comp=defined-name] input");
    await nameBox.fill(address);
    await nameBox.press("Enter");
    await this.page.waitForFunction(`workbench.workbook.getActiveRange().getA1Notation() === "${address}"`);
  }

  async type(sheet: string, address: string, entry: string): Promise<void> {
    await this.select(sheet, address);
    await this.page.keyboard.type(entry.slice(0, 1));
    await this.page.keyboard.insertText(entry.slice(1));
    await this.page.keyboard.press("Enter");
  }

  /** Puts values on a sheet, which is added if need be. */
  async paste(sheet: string, row: number, column: number, values: unknown[][]): Promise<void> {
    const width = Math.max(...values.map(({ length }) => length));
    const cells = values.map((line) => Array.from({ length: width }, (_, at) => asCell(line[at])));
    await this.page.evaluate(`{
      const [name, cells] = ${JSON.stringify([sheet, cells])};
      const sheet = workbench.workbook.getSheetByName(name) ?? workbench.workbook.insertSheet(name);
      void sheet.getRange(${row}, ${column}, ${values.length}, ${width}).setValues(cells);
    }`);
  }

  sheetNames(): Promise<string[]> {
    return this.page.evaluate("workbench.workbook.getSheets().map((sheet) => sheet.getSheetName())");
  }

  /** As in "Summary!A1". */
  selection(): Promise<string> {
    return this.page.evaluate(
      "`${workbench.workbook.getActiveSheet().getSheetName()}!${workbench.workbook.getActiveRange().getA1Notation()}`",
    );
  }

  /** The top of a sheet as the grid shows them, once it has calculated. */
  async shown(sheet: string): Promise<string[][]> {
    const name = JSON.stringify(sheet);
    await this.page.evaluate(`workbench.host.readSheet(${name}).then(() => null)`);
    return this.page.evaluate(`workbench.workbook.getSheetByName(${name}).getRange("A1:T100").getDisplayValues()`);
  }

  /** The filled cells that follow a label. */
  async shownBeside(sheet: string, label: string): Promise<string[]> {
    const line = (await this.shown(sheet)).find(([first]) => first === label) ?? [];
    return line.slice(1).filter(Boolean);
  }

  /** The figures of one line of the pane's preview. */
  previewed(label: string): Locator {
    return this.pane.getByRole("row", { name: label }).getByRole("cell");
  }
}

/** With its type, so that the grid leaves text as text. */
function asCell(value: unknown) {
  return (value ?? "") === "" ? { v: null } : { v: value, t: typeof value === "string" ? 1 : 2 };
}
