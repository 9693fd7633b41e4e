import type { Filing } from "./filing";
import { Section } from "./section";

/** One worksheet of a filing. It gets its exhibit number and its final name when the filing is laid out. */
export class Sheet {
  readonly sections: Section[];
  /** Where an exhibit starts to write. */
  readonly first: Section;
  name: string;
  number: string | undefined;
  hidden = false;

  constructor(
    readonly filing: Filing,
    /** For the tab. */
    readonly shortName: string,
    readonly title: string,
  ) {
    this.name = shortName;
    this.first = new Section(this);
    this.sections = [this.first];
  }

  get isEmpty(): boolean {
    return this.sections.every((section) => section.blocks.length === 0);
  }

  /** How another sheet's derivation refers to this one. */
  get citation(): string {
    return this.number ? `Exhibit ${this.number}` : this.name;
  }
}

/** A heading of the table of contents, and the sheets under it. */
export class Part {
  readonly sheets: Sheet[] = [];

  constructor(
    private readonly filing: Filing,
    /** The B of exhibit B1. Parts may share a letter, and then number on. Without one, sheets are not numbered. */
    readonly letter: string | undefined,
    readonly title: string,
  ) {}

  /** A new sheet. One on which nothing is put is left out of the filing. */
  exhibit(shortName: string, title: string): Section {
    const sheet = new Sheet(this.filing, shortName, title);
    this.sheets.push(sheet);
    return sheet.first;
  }

  /** The sheet of that name, made on first use, for exhibits that each add a section to one sheet. */
  shared(shortName: string, title: string): Section {
    return this.sheets.find((sheet) => sheet.shortName === shortName)?.first ?? this.exhibit(shortName, title);
  }
}
