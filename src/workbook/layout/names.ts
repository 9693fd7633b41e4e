const LONGEST = 31;

/**
 * A sheet name that Excel accepts and that is not yet taken. It is added to `taken`, which holds lower-case names.
 * "!" is legal in Excel, but the workbench's grid cannot refer to a name that has one.
 */
export function claimSheetName(wanted: string, taken: Set<string>): string {
  const legal = wanted.replace(/[[\]:*?/\\!\p{Cc}\s]+/gu, " ");
  for (let attempt = 1; ; attempt++) {
    const suffix = attempt === 1 ? "" : ` (${attempt})`;
    const cut = shortened(legal, LONGEST - suffix.length).replace(/^[' ]+|[' \p{Cs}]+$/gu, "");
    const name = (cut || "Sheet") + suffix;
    if (taken.has(name.toLowerCase()) || name.toLowerCase() === "history") continue;
    taken.add(name.toLowerCase());
    return name;
  }
}

/** A word cut short reads badly, so a last one that does not fit is left out whole, unless it is most of the name. */
function shortened(name: string, longest: number): string {
  if (name.length <= longest) return name;
  const lastSpace = name.lastIndexOf(" ", longest);
  return name.slice(0, lastSpace > longest * 0.7 ? lastSpace : longest);
}

/** Numbers the repeats among labels, so that each names one thing. */
export function distinct<T>(labelled: (readonly [string, T])[]): [string, T][] {
  const seen = new Map<string, number>();
  return labelled.map(([label, thing]) => {
    const times = (seen.get(label) ?? 0) + 1;
    seen.set(label, times);
    return [times === 1 ? label : `${label} #${times}`, thing];
  });
}
