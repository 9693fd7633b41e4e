import { toSerial } from "../../../src/methods/calendar";
import { respell, rewrite } from "./formulas";
import { OfficeError } from "./office-error";
import type { Range } from "./range";
import { Worksheet } from "./worksheet";

const EVENTS = ["onChanged", "onRowSorted", "onAdded", "onDeleted", "onNameChanged"];

function found<Item>(item: Item | undefined): Item {
  if (!item) throw new OfficeError("ItemNotFound");
  return item;
}

export class Workbook {
  readonly sheets: Worksheet[] = [];
  readonly protection = { protected: false };
  readonly application = { calculationMode: "Automatic" };
  readonly tables = { items: [] as { name: string; showTotals: boolean; worksheet: Worksheet; getRange(): Range }[] };
  readOnly = false;
  date1904 = false;
  active: Worksheet;
  selected: Range[];
  private readonly stored = new Map<string, unknown>();
  private readonly handlers: { event: string; handler(): void }[] = [];
  private sheetsMade = 0;

  readonly worksheets = {
    items: this.sheets,
    add: (name: string) => this.addSheet(name),
    getItem: (key: string) => found(this.findSheet(key) ?? this.sheets.find(({ id }) => id === key)),
    getActiveWorksheet: () => this.active,
    ...Object.fromEntries(EVENTS.map((event) => [event, { add: (handler) => this.handlers.push({ event, handler }) }])),
  };

  readonly names = {
    items: [] as { name: string; formula: string; visible: boolean; delete(): void }[],
    add: (name: string, formula: string) => this.addName(name, formula),
    getItem: (name: string) => found(this.names.items.find((item) => item.name === name)),
  };

  readonly settings = {
    add: (key: string, value: unknown) => void this.stored.set(key, value),
    getItemOrNullObject: (key: string) => (this.stored.has(key) ? { value: this.stored.get(key) } : null),
  };

  readonly functions = {
    date: (year, month, day) => ({ value: toSerial(year, month, day) - (this.date1904 ? 1462 : 0) }),
  };

  constructor() {
    this.addSheet("Sheet1").activate();
  }

  getSelectedRanges() {
    return { areas: { items: this.selected } };
  }

  // The rest is no part of Office.js.

  findSheet(name: string) {
    return this.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  }

  checkStructure() {
    if (this.protection.protected || this.readOnly) throw new OfficeError("AccessDenied");
  }

  checkName(name: string, owner?: Worksheet) {
    this.checkStructure();
    if (!/^[^/\\?*:[\]]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) {
      throw new OfficeError("InvalidArgument", `Not a sheet name: ${name}`);
    }
    if ((this.findSheet(name) ?? owner) !== owner) throw new OfficeError("ItemAlreadyExists");
  }

  rewriteReferences({ name }: Worksheet, change: (address: string) => [string, string] | undefined) {
    const hint = name.split("'")[0];
    for (const holders of [this.names.items, ...this.sheets.map(({ cells }) => cells.values())]) {
      for (const holder of holders) {
        if (!holder.formula?.includes(hint)) continue;
        holder.formula = rewrite(holder.formula, (sheet, address) =>
          sheet === name ? change(address) : [sheet, address],
        );
      }
    }
  }

  announce(event: string) {
    for (const listening of this.handlers) if (listening.event === event) setTimeout(listening.handler);
  }

  private addSheet(name: string) {
    this.checkName(name);
    const sheet = new Worksheet(this, `{${++this.sheetsMade}}`, name);
    this.sheets.push(sheet);
    this.announce("onAdded");
    return sheet;
  }

  private addName(name: string, formula: string) {
    const { items } = this.names;
    if (!/^[A-Z_][\w.]{0,254}$/i.test(name) || /^([A-Z]{1,3}\d+$|[RC](\d|$))/i.test(name)) {
      throw new OfficeError("InvalidArgument", `Not a name: ${name}`);
    }
    if (items.some((item) => item.name === name)) throw new OfficeError("ItemAlreadyExists");
    const item = {
      name,
      formula: respell(formula, (sheet) => this.findSheet(sheet)?.name),
      visible: true,
      delete: () => void items.splice(items.indexOf(item), 1),
    };
    items.push(item);
    return item;
  }
}
