import { FONT, type Style } from "../book";

/** Arial's letters, in thousandths of the font size. Any other is taken to be as wide as a digit. */
const LETTERS: [number, string][] = [
  [222, "ijl'"],
  [278, " ftI.,:;/[]!"],
  [333, "r()-"],
  [500, "cksvxyzJ"],
  [584, "+=×<>"],
  [667, "ABEFKLPSTVXYZ&"],
  [722, "wCDHNRU"],
  [778, "GOQ"],
  [860, "mMW%"],
];
const WIDTHS = new Map(LETTERS.flatMap(([width, letters]) => [...letters].map((letter) => [letter, width] as const)));
const DIGIT = 556;
/** Excel's unit of column width is a digit cut to whole pixels, so it is a little narrower than one. */
const COLUMN_UNIT = 525;
const BOLD = 1.08;

/** In Excel's units of column width. */
export function textWidth(text: string, { bold, fontSize = FONT.size }: Style): number {
  let width = 0;
  for (const letter of text) width += WIDTHS.get(letter) ?? DIGIT;
  return (width / COLUMN_UNIT) * (fontSize / FONT.size) * (bold ? BOLD : 1);
}

/** The width of each line when the text wraps within `room`. */
export function wrappedLines(text: string, look: Style, room: number): number[] {
  const space = textWidth(" ", look);
  const lines: number[] = [];
  let used = -space;
  for (const word of text.split(" ").map((each) => textWidth(each, look))) {
    if (used > 0 && used + space + word > room) {
      lines.push(used);
      used = -space;
    }
    for (used += space + word; used > room; used -= room) lines.push(room);
  }
  return [...lines, used];
}
