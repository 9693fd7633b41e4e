import { type Area, type Landmark } from "../workbook/book";
import { LAST_ROW } from "./references";

type Labels = Landmark["rows"];

/** Where the figures of an area stand after a rebuild. Undefined unless that is certain: a guess could mislead. */
export function follow(area: Area, before: Landmark[], after: Landmark[]): Area | undefined {
  if (before.length > 0 && JSON.stringify(before) === JSON.stringify(after)) return area;
  if (area.top === 0 && area.bottom === LAST_ROW) return sameColumns(before, after) ? area : undefined;

  const block = before.find(
    ({ rows, columns }) => labelAt(rows, area.top) !== undefined && labelAt(columns, area.right) !== undefined,
  );
  const rebuilt = after.find(({ title }) => title === block?.title);
  if (!block || !rebuilt) return undefined;
  const rows = followSpan(area.top, area.bottom, block.rows, rebuilt.rows);
  const columns = followSpan(area.left, area.right, block.columns, rebuilt.columns);
  return rows && columns && { top: rows.first, bottom: rows.last, left: columns.first, right: columns.last };
}

/** A span may take in new labels, as it would inserted rows, but none that it used to leave out, and may lose none. */
function followSpan(first: number, last: number, before: Labels, after: Labels) {
  if (labelAt(before, first) === undefined || labelAt(before, last) === undefined) return undefined;
  const now = new Map(after);
  const inside = ([, index]: Labels[number]) => first <= index && index <= last;
  const moved = before.filter(inside).map(([label]) => now.get(label) ?? NaN);
  if (moved.some(Number.isNaN)) return undefined;
  const span = { first: Math.min(...moved), last: Math.max(...moved) };
  const others = before.filter((entry) => !inside(entry)).map(([label]) => now.get(label) ?? NaN);
  return others.some((index) => span.first <= index && index <= span.last) ? undefined : span;
}

function labelAt(labels: Labels, index: number): string | undefined {
  return labels.find(([, at]) => at === index)?.[0];
}

function sameColumns(before: Landmark[], after: Landmark[]): boolean {
  const outline = (landmarks: Landmark[]) => JSON.stringify(landmarks.map(({ title, columns }) => [title, columns]));
  return before.length > 0 && outline(before) === outline(after);
}
