import Decimal from "decimal.js";

/**
 * Binary noise is cleared at this many places before digits are decided. 50 × 1.15 is 57.49999999999999 as a double,
 * but an actuary means 57.5, which rounds to 58. A filing's formulas carry the same guard.
 */
export const GUARD_PLACES = 9;

const SPREADSHEET_DIGITS = 15;

/** Rounds as Excel's ROUND does: on the 15 digits that it shows, half away from zero. */
export function roundShown(value: number, places: number): number {
  if (!Number.isFinite(value)) return value;
  if (isClearOfTie(value, places, 0)) return roundInBinary(value, places);
  const shown = new Decimal(value).toSignificantDigits(SPREADSHEET_DIGITS, Decimal.ROUND_HALF_UP);
  return shown.toNearest(`1e${-places}`, Decimal.ROUND_HALF_UP).toNumber() + 0;
}

/** ISO's rounding: half away from zero, with exact ties found. `round(50 * 1.15, 0)` is 58. */
export function round(value: number, places: number): number {
  if (places >= GUARD_PLACES) return roundShown(value, places);
  if (isClearOfTie(value, places, 10 ** -GUARD_PLACES)) return roundInBinary(value, places);
  return roundShown(roundShown(value, GUARD_PLACES), places);
}

/** The largest multiple of `step` that is not above `value`. `floorToStep(0.15, 0.05)` is 0.15. */
export function floorToStep(value: number, step: number): number {
  return roundShown(Math.floor(roundShown(value / step, GUARD_PLACES)) * step, GUARD_PLACES);
}

/** The smallest multiple of `step` that is not below `value`. */
export function ceilingToStep(value: number, step: number): number {
  return 0 - floorToStep(-value, step);
}

/** The nearest multiple of `step`, ties away from zero. */
export function roundToStep(value: number, step: number): number {
  return roundShown(round(value / step, 0) * step, GUARD_PLACES);
}

/** Far from a tie, binary and decimal arithmetic agree, and binary is a hundred times as fast. */
function isClearOfTie(value: number, places: number, margin: number): boolean {
  const scale = 10 ** places;
  const units = Math.abs(value) * scale;
  return places >= 0 && Math.abs((units % 1) - 0.5) > margin * scale + units * 1e-14;
}

function roundInBinary(value: number, places: number): number {
  const scale = 10 ** places;
  // Adding zero turns -0 into 0.
  return (Math.sign(value) * Math.round(Math.abs(value) * scale)) / scale + 0;
}
