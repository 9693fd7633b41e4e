import type { TableSpec } from "./declare";
import { clipped, rowOf } from "./grid";
import { vocabularyOf } from "./headings";
import { findHeadings, TITLE_ROWS } from "./read-rows";
import type { Source } from "./reading";
import { tidy, wordKey } from "./spelling";
import { isRemark } from "./strangers";

/** The declaration with a column for each heading of the user's own, where the table takes further columns. */
export function withFurtherColumns(spec: TableSpec, sources: Source[] = []): TableSpec {
  const { further } = spec;
  if (!further) return spec;
  const columns = { ...spec.columns };
  for (const source of sources) {
    const region = clipped(source.region);
    const { top, bottom } = region.area;
    const length = Math.max(0, Math.min(bottom - top + 1, TITLE_ROWS));
    const lines = Array.from({ length }, (_, down) => ({ row: top + down, cells: rowOf(region, top + down) }));
    const found = findHeadings(spec, lines, vocabularyOf(spec, source.matches));
    for (const position of found?.headings.unknown ?? []) {
      const name = found?.top.cells[position] ?? null;
      if (!isRemark(name)) columns[`further ${wordKey(name)}`] ??= { ...further, heading: tidy(String(name)) };
    }
  }
  return { ...spec, columns };
}
