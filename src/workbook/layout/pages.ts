import { MARGIN_INCHES, type PrintSetup } from "../book";

/** A panel's place on its sheet. */
export interface Extent {
  top: number;
  /** In points, with the gap that follows it. */
  height: number;
  keepsWithNext?: boolean;
  startsPage?: boolean;
}

const POINTS_PER_INCH = 72;
const POINTS_PER_CHARACTER = 5.5;
const LETTER = { short: 8.5, long: 11 };
/** Upright pages are kept for as long as they need not shrink below this. */
const SMALLEST_UPRIGHT_SCALE = 0.7;
/** Printers differ a little from our estimate of a page. */
const SAFETY = 0.97;

/** Breaks pages between panels, so that no table is cut that would fit on one page. */
export function printSetup(
  extents: Extent[],
  characters: number,
  repeated: { rows: number; height: number },
): PrintSetup {
  const scaleFor = (inches: number) =>
    Math.min(1, ((inches - 2 * MARGIN_INCHES.side) * POINTS_PER_INCH) / (characters * POINTS_PER_CHARACTER));
  const landscape = scaleFor(LETTER.short) < SMALLEST_UPRIGHT_SCALE;
  const [across, down] = landscape ? [LETTER.long, LETTER.short] : [LETTER.short, LETTER.long];
  const page = (SAFETY * (down - MARGIN_INCHES.top - MARGIN_INCHES.bottom) * POINTS_PER_INCH) / scaleFor(across);
  const room = page - repeated.height;

  const breaks: number[] = [];
  let used = -repeated.height;
  keptTogether(extents).forEach(({ top, height, startsPage }, index) => {
    const isWorthMoving = height <= room || used > room / 2;
    if (index > 0 && (startsPage || (used + height > room && isWorthMoving))) {
      breaks.push(top);
      used = 0;
    }
    used += height;
    if (used > room) used %= room;
  });
  return { landscape, repeatRows: repeated.rows, breaks };
}

function keptTogether(extents: Extent[]): Extent[] {
  const groups: Extent[] = [];
  for (const extent of extents) {
    const last = groups.at(-1);
    if (last?.keepsWithNext)
      Object.assign(last, { height: last.height + extent.height, keepsWithNext: extent.keepsWithNext });
    else groups.push({ ...extent });
  }
  return groups;
}
