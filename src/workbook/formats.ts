/** Excel's number formats, as ISO prints its figures. */

export const WHOLE = "#,##0";
export const CENTS = "#,##0.00";
export const FACTOR = "0.000";
export const PERCENT = "0.0%";
export const CHANGE = "+0.0%;-0.0%;0.0%";
export const DATE = "mm/dd/yyyy";
/** A year, an age or a count that takes no thousands separator. */
export const PLAIN = "0";
export const WORDS = "General";

export function decimals(places: number): string {
  return places === 0 ? WHOLE : `${WHOLE}.${"0".repeat(places)}`;
}

/** The format that shows these numbers to the decimals that they were given with. */
export function decimalsOf(numbers: number[], most = 4): string {
  let places = 0;
  while (places < most && numbers.some((number) => Number(number.toFixed(places)) !== number)) places++;
  return decimals(places);
}

/** About how many characters a value takes in a format. */
export function shownLength(value: number | string, format: string): number {
  if (typeof value === "string") return value.length;
  if (format.includes("yy")) return format.length;
  const [positive = ""] = format.split(";");
  const isPercent = positive.includes("%");
  const digits = Math.round(Math.abs(value) * (isPercent ? 100 : 1)).toString().length;
  const separators = positive.includes(",") ? Math.floor((digits - 1) / 3) : 0;
  const fraction = /\.[0#?]+/.exec(positive)?.[0].length ?? 0;
  return 1 + digits + separators + fraction + Number(isPercent);
}
