import type { Place } from "../formula/address";
import { isFault, isLive, shown, understand, type Conventions } from "./cells";
import type { Complaints } from "./complaints";
import type { ColumnSpec } from "./declare";
import type { RawValue } from "./grid";
import { counted } from "./limits";
import type { Entry } from "./reading";
import { quoted } from "./spelling";

/** No trend is this steep, so such a figure was probably typed without its % sign. */
const STEEP_TREND = 0.25;

export function absentEntry(): Entry {
  return { value: null, raw: null, live: true };
}

/** Reports a cell that cannot be read, or is blank where it must not be. Its value is then null. */
export function readEntry(
  column: ColumnSpec,
  { raw, place }: { raw: RawValue; place?: Place },
  conventions: Conventions,
  complaints: Complaints,
): Entry {
  const value = understand(column, raw, conventions);
  if (isFault(value)) {
    complaints.error(`${column.heading} ${value.is}.`, value.cure, { place, kind: `unread ${column.heading}` });
    return { value: null, place, raw, live: true };
  }
  if (value === null && !column.optional) {
    const cure = complaints.spec.layout === "rows" ? "Fill it in, or delete the row." : `Fill it in. ${column.help}`;
    complaints.error(`${column.heading} is blank.`, cure, { place, kind: `blank ${column.heading}` });
  }
  return { value, place, raw, live: isLive(column, raw, value) };
}

/** What shows only in a column as a whole. Each is said once. */
export function reviewColumn(column: ColumnSpec, entries: Entry[], complaints: Complaints): void {
  if (column.kind === "text") return;
  if (column.kind === "percent") doubtPercentages(column, entries, complaints);

  const unlinked = entries.filter((entry) => !entry.live);
  const [first] = unlinked;
  if (!first) return;
  const others = unlinked.length > 1 ? `, like ${counted(unlinked.length - 1, "more cell")},` : "";
  const serial = column.kind === "date" && typeof first.raw === "number";
  complaints.warn(
    `${column.heading} ${quoted(first.raw)}${others} is read as ${shown(column, first.value) || "a blank"}, ` +
      "but a formula cannot use the cell as it stands, so the filing will not follow an edit to it.",
    serial
      ? "Use whole dates in the 1900 date system, or rebuild after each edit."
      : "Retype it so that Excel holds it as that value and not as other text, or rebuild after each edit.",
    { place: first.place, unlinked: true },
  );
}

function doubtPercentages(column: ColumnSpec, entries: Entry[], complaints: Complaints): void {
  const signed = ({ raw }: Entry) => typeof raw === "string" && raw.includes("%");
  const mixed = entries.some(signed);
  const trend = /^(?!weight|share).* trend$/i.test(column.heading);
  for (const entry of entries) {
    const { value, raw, place } = entry;
    if (typeof value !== "number" || value === 0 || signed(entry)) continue;
    if (!(mixed && typeof raw === "string") && !(trend && Math.abs(value) >= STEEP_TREND)) continue;
    complaints.warn(
      `${column.heading} is ${value}, which is read as ${shown(column, value)}.`,
      `If ${value}% is meant, type it with its % sign.`,
      { place, kind: `percent ${column.heading}` },
    );
  }
}
