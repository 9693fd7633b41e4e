import { fromSerial } from "./calendar";

/** A date on ISO's clock of thirty-day months, on which a leap year is as long as any other. */
export function inMonths(serial: number): number {
  const { year, month, day } = fromSerial(serial);
  return 12 * year + month + (Math.min(day, 30) - 1) / 30;
}

export function trendFactor(annualRate: number, from: number, to: number): number {
  return (1 + annualRate) ** ((inMonths(to) - inMonths(from)) / 12);
}
