import { areaAddress } from "../../../src/formula/address";
import { parseAddress } from "../../../src/hosts/references";
import type { Area } from "../../../src/workbook/book";
import { asTyped, type Content, respell } from "./formulas";
import { OfficeError } from "./office-error";
import { recorder } from "./request-context";
import type { Worksheet } from "./worksheet";

export function areaAt(address: string): Area {
  const area = parseAddress(address);
  if (!area) throw new OfficeError("InvalidArgument", `Not an address: ${address}`);
  return area;
}

export class Range {
  constructor(
    readonly worksheet: Worksheet,
    readonly area: Area,
  ) {}

  get address() {
    return areaAddress(this.area);
  }
  get rowIndex() {
    return this.area.top;
  }
  get columnIndex() {
    return this.area.left;
  }
  get rowCount() {
    return this.area.bottom - this.area.top + 1;
  }
  get columnCount() {
    return this.area.right - this.area.left + 1;
  }

  get values() {
    return this.read((cell) => cell?.value ?? "");
  }
  get valueTypes() {
    const types = { number: "Double", string: "String", boolean: "Boolean", undefined: "Empty" };
    return this.read((cell) => (cell?.isError ? "Error" : types[typeof cell?.value]));
  }
  get formulas() {
    return this.read((cell) => cell?.formula ?? cell?.value ?? "");
  }
  set formulas(entries) {
    const { cells, numberFormats, workbook } = this.worksheet;
    if (this.worksheet.protection.protected) throw new OfficeError("AccessDenied");
    this.write(entries, (key, entry) => {
      const content = asTyped(entry, numberFormats.get(key));
      if (content?.formula) content.formula = respell(content.formula, (name) => workbook.findSheet(name)?.name);
      if (content) cells.set(key, content);
      else cells.delete(key);
    });
    workbook.announce("onChanged");
  }
  set numberFormat(formats) {
    this.write(formats, (key, format) => this.worksheet.numberFormats.set(key, format));
  }
  set hyperlink({ documentReference, textToDisplay }) {
    this.worksheet.cells.set(`${this.area.top},${this.area.left}`, { value: textToDisplay });
    this.worksheet.settings[`${this.address}.link`] = documentReference;
  }

  get format() {
    return this.worksheet.formatOf([this.area]);
  }
  get dataValidation() {
    return recorder(this.worksheet.settings, this.address);
  }
  merge() {
    this.worksheet.settings[`${this.address}.merged`] = true;
  }
  select() {
    Object.assign(this.worksheet.workbook, { active: this.worksheet, selected: [this] });
  }

  private read<Item>(item: (cell?: Content) => Item) {
    if (this.rowCount * this.columnCount > 5_000_000) return null;
    return Array.from({ length: this.rowCount }, (_, down) =>
      Array.from({ length: this.columnCount }, (_, across) =>
        item(this.worksheet.cells.get(`${this.area.top + down},${this.area.left + across}`)),
      ),
    );
  }

  /** Null leaves a cell as it is. */
  private write(rows, put: (key: string, item) => void) {
    if (rows.length !== this.rowCount || rows.some((row) => row.length !== this.columnCount)) {
      throw new OfficeError("InvalidArgument", `The array does not have the shape of ${this.address}.`);
    }
    for (const [down, row] of rows.entries()) {
      for (const [across, item] of row.entries()) {
        if (item === undefined || Number.isNaN(item)) throw new OfficeError("InvalidArgument", `${item} in an array.`);
        if (item !== null) put(`${this.area.top + down},${this.area.left + across}`, item);
      }
    }
  }
}
