/** A filing laid out, as plain data: all that a host needs to write it. Rows and columns count from zero. */
export interface Book {
  /** In tab order. */
  sheets: BookSheet[];
}

export interface BookSheet {
  name: string;
  /** The same from one build to the next, even when the exhibit number in the name moves. */
  key: string;
  /** An input sheet belongs to the user once it is written: a rebuild never replaces or removes it. */
  kind: "filing" | "input";
  hidden: boolean;
  tabColor?: string;
  /** By row, then by column. */
  cells: BookCell[];
  /** In characters, one for each column in use. */
  columnWidths: number[];
  /** In points, by row. Other rows are ROW_HEIGHT high. */
  rowHeights: Map<number, number>;
  /** The top left cell of each holds the content. */
  merges: Area[];
  frozen: { rows: number; columns: number };
  print: PrintSetup;
  charts: BookChart[];
  /** Where the labelled rows and columns are, so that a reference to a figure can be followed across a rebuild. */
  landmarks: Landmark[];
}

export interface BookCell {
  row: number;
  column: number;
  /** A constant, or the formula's result. A constant string is text, whatever it looks like. Null is only styled. */
  value: number | string | null;
  /** With its leading "=". */
  formula?: string;
  /** Equal styles are one object, so hosts can group and cache by identity. */
  style: Style;
  /** The name of a sheet that a click on this cell opens. */
  link?: string;
  /** Help shown on hover. */
  note?: string;
}

/** Colours are "#RRGGBB". */
export interface Style {
  numberFormat?: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  fontSize?: number;
  color?: string;
  fill?: string;
  align?: "left" | "center" | "right";
  verticalAlign?: "top" | "center" | "bottom";
  wrap?: boolean;
  /** The colour of a thin line. */
  borderTop?: string;
  borderBottom?: string;
}

export const FONT = { name: "Arial", size: 10 };
export const ROW_HEIGHT = 14;

/** Both ends are included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** US Letter, one page wide, with the sheet's name and the page number in the footer. Gridlines are never shown. */
export interface PrintSetup {
  landscape: boolean;
  /** How many rows from the top repeat on every page. */
  repeatRows: number;
  /** Rows that start a new page. */
  breaks: number[];
  /** The part that is printed, if not the whole. */
  area?: Area;
}

export const MARGIN_INCHES = { side: 0.5, top: 0.6, bottom: 0.7 };

/** A chart of ranges on its own sheet. */
export interface BookChart {
  type: "line" | "column" | "stacked column";
  title: string;
  /** The cells that it covers. */
  frame: Area;
  categories: Area;
  categoryFormat: string;
  valueFormat: string;
  series: BookSeries[];
}

export interface BookSeries {
  name: string;
  values: Area;
  color: string;
  /** "points" has markers and no line. "unseen" only lifts the series stacked on it. */
  look: "solid" | "points" | "unseen";
}

/** One block of a sheet. Titles are unique on their sheet; labels are unique in their block. */
export interface Landmark {
  title: string;
  rows: [label: string, row: number][];
  columns: [label: string, column: number][];
}
