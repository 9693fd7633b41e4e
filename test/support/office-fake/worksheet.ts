import type { Area } from "../../../src/workbook/book";
import type { Content } from "./formulas";
import { OfficeError } from "./office-error";
import { areaAt, Range } from "./range";
import { recorder } from "./request-context";
import type { Workbook } from "./workbook";

export class Worksheet {
  /** By "row,column". */
  cells = new Map<string, Content>();
  readonly numberFormats = new Map<string, string>();
  /** All that was set on the sheet and cannot be read back through the fake, by path. */
  readonly settings: Record<string, unknown> = {};
  readonly chartSettings: Record<string, unknown>[] = [];
  private readonly formats: { areas: Area[]; set: Record<string, unknown> }[] = [];
  readonly protection = { protected: false };
  readonly pageLayout = recorder(this.settings, "pageLayout");
  readonly freezePanes = recorder(this.settings, "freezePanes");
  readonly horizontalPageBreaks = recorder(this.settings, "breaks");
  readonly charts = { add: (type, source: Range) => this.addChart(type, source) };
  visibility = "Visible";
  showGridlines = true;
  tabColor = "";
  deleted = false;

  constructor(
    readonly workbook: Workbook,
    readonly id: string,
    private title: string,
  ) {}

  get name() {
    return this.title;
  }
  set name(name) {
    this.workbook.checkName(name, this);
    this.workbook.rewriteReferences(this, (address) => [name, address]);
    this.title = name;
    this.workbook.announce("onNameChanged");
  }
  get position() {
    return this.workbook.sheets.indexOf(this);
  }
  set position(position) {
    const { sheets } = this.workbook;
    if (position >= sheets.length) throw new OfficeError("InvalidArgument", "No such position.");
    sheets.splice(position, 0, ...sheets.splice(this.position, 1));
  }

  delete() {
    const { workbook } = this;
    workbook.checkStructure();
    const other = workbook.sheets.find((sheet) => sheet !== this && sheet.visibility === "Visible");
    if (!other) throw new OfficeError("InvalidOperation", "A workbook needs a visible sheet.");
    workbook.rewriteReferences(this, () => undefined);
    workbook.sheets.splice(this.position, 1);
    this.deleted = true;
    if (workbook.active === this) other.activate();
    workbook.announce("onDeleted");
  }

  activate() {
    if (this.visibility !== "Visible") throw new OfficeError("InvalidOperation", "The sheet is hidden.");
    this.getRange("A1").select();
  }

  getRange(address = "A:XFD") {
    return new Range(this, areaAt(address));
  }
  getRangeByIndexes(top, left, rows, columns) {
    return new Range(this, { top, left, bottom: top + rows - 1, right: left + columns - 1 });
  }
  getRanges(addresses: string) {
    if (addresses.length > 8192) throw new OfficeError("InvalidArgument", "The address is too long.");
    return { format: this.formatOf(addresses.split(",").map(areaAt)) };
  }
  getUsedRangeOrNullObject() {
    if (this.cells.size === 0) return null;
    const area = { top: Infinity, left: Infinity, bottom: 0, right: 0 };
    for (const { row, column } of this.contents()) {
      [area.top, area.bottom] = [Math.min(area.top, row), Math.max(area.bottom, row)];
      [area.left, area.right] = [Math.min(area.left, column), Math.max(area.right, column)];
    }
    return new Range(this, area);
  }

  formatOf(areas: Area[]) {
    const set = {};
    this.formats.push({ areas, set });
    return recorder(set);
  }

  private addChart(type: string, source: Range) {
    const settings = { type, source: source.address };
    this.chartSettings.push(settings);
    return recorder(settings);
  }

  // The rest is for tests, and is no part of Office.js.

  /** By row, then by column. */
  contents() {
    return [...this.cells]
      .map(([key, content]) => ({ row: parseInt(key), column: Number(key.split(",")[1]), ...content }))
      .sort((one, other) => one.row - other.row || one.column - other.column);
  }

  formatAt(address: string): Record<string, unknown> {
    const { top: row, left: column } = areaAt(address);
    const covers = ({ top, left, bottom, right }) => top <= row && row <= bottom && left <= column && column <= right;
    return Object.assign({}, ...this.formats.filter(({ areas }) => areas.some(covers)).map(({ set }) => set));
  }

  /** Moves the cells, and the references that name this sheet. */
  insertRows(before: number, count: number) {
    const moved = (row: number) => (row >= before ? row + count : row);
    this.cells = new Map(this.contents().map(({ row, column, ...content }) => [`${moved(row)},${column}`, content]));
    this.workbook.rewriteReferences(this, (address) => [
      this.name,
      address.replace(/\d+/g, (row) => String(moved(Number(row) - 1) + 1)),
    ]);
    this.workbook.announce("onChanged");
  }
}
