import type { Place } from "../formula/address";
import type { Complaints } from "./complaints";
import { isReasonForOne, titleOf, type ColumnSpec } from "./declare";
import type { RawValue } from "./grid";
import { listed, nearest, quoted, wordKey } from "./spelling";

/** A column or a setting under a name that is not declared. */
export interface Stranger {
  name: RawValue;
  place: Place;
  filled: boolean;
}

export function isRemark(name: RawValue): boolean {
  return /^(notes?|comments?|remarks?|sources?|memo)$/.test(wordKey(name));
}

/** Reports what is required and absent, and what is present and unknown. A misspelt name is both, and is one problem. */
export function reportNames(
  absent: [key: string, column: ColumnSpec][],
  strangers: Stranger[],
  place: Place,
  complaints: Complaints,
): void {
  const noun = complaints.spec.layout === "rows" ? "column" : "setting";
  const unexplained = new Map(absent);
  const unused: Stranger[] = [];

  for (const stranger of strangers) {
    const meant = nearest(String(stranger.name), [...unexplained], ([, column]) => column.heading);
    if (!meant) unused.push(stranger);
    if (!meant || (meant[1].optional && !stranger.filled)) continue;
    const [key, { heading }] = meant;
    unexplained.delete(key);
    complaints.error(
      `The ${noun} ${quoted(stranger.name)} is not known, but is close to "${heading}", which is missing.`,
      `Name it "${heading}" or, if it is something else, give it a name less like that.`,
      { place: stranger.place, missingColumn: key },
    );
  }

  for (const [key, { heading, help, optional }] of unexplained) {
    if (optional) continue;
    complaints.error(`The ${noun} "${heading}" is missing.`, `Add it. ${help}`, { place, missingColumn: key });
  }

  // With every optional column present, an extra one cannot be any of them under another name.
  const possible = [...unexplained].filter(
    ([key, column]) => column.optional && key !== "reason" && !isReasonForOne(key),
  );
  const ignored = unused.filter(({ name, filled }) => filled && !isRemark(name));
  const selects = ignored.some(({ name }) => /^(selected|filed)/.test(wordKey(name)));
  if (!ignored[0] || (noun === "column" && possible.length === 0 && !selects)) return;
  const names = listed(
    ignored.slice(0, 8).map(({ name }) => quoted(name)),
    "and",
  );
  const options = listed(possible.map(([, column]) => `"${column.heading}"`));
  complaints.warn(
    `${titleOf(complaints.spec)} has no use for the ${noun}${ignored.length > 1 ? "s" : ""} ${names}.`,
    options ? `Rename any that is meant to be ${options}.` : "Nothing is read from there.",
    { place: ignored[0].place },
  );
}
