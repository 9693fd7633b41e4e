import type { Grid } from "./grid";
import { quoted, tidy } from "./spelling";

/** Why a cell cannot be read. `is` follows the column's name: "Claims" + "is blank". */
export interface Fault {
  is: string;
  cure: string;
}

const PLAIN = /^-?\d+(\.\d+)?$/;
const WITH_POINT = /^(\d+|[1-9]\d{0,2}([, '’]\d{3})+)?(\.\d*)?$/;
const WITH_COMMA = /^(\d+|[1-9]\d{0,2}([. '’]\d{3})+)?(,\d*)?$/;
const DRESSED = /^(?<before>[-+($ ]*)(?<digits>[\d.,][\d.,'’ ]*?)(?:e(?<power>[-+]?\d{1,3}))?(?<after>[-%)$ ]*)$/i;

/** What a figure comes to with a decimal point, and with a decimal comma. Either is absent if it cannot be so read. */
export function readingsOf(text: string): { point?: number; comma?: number } {
  const parts = DRESSED.exec(tidy(text).replace(/^'/, "").replace(/[−–]/g, "-"))?.groups;
  const { before = "", digits = "", power = "0", after = "" } = parts ?? {};
  const marks = `${before}n${after}`.replace(/[$ ]/g, "");
  if (!/\d/.test(digits) || !/^([-+]?n%?|n%?-|\(n%?\)|\(n\)%)$/.test(marks)) return {};

  // The exponent moves the decimal point exactly, where dividing 4.2 by 100 would not.
  const exponent = Number(power) - (marks.includes("%") ? 2 : 0);
  const value = (plain: string) => Number(`${/[-(]/.test(marks) ? "-" : ""}${plain}e${exponent}`) + 0;
  return {
    point: WITH_POINT.test(digits) ? value(digits.replace(/[^\d.]/g, "")) : undefined,
    comma: WITH_COMMA.test(digits) ? value(digits.replace(/[^\d,]/g, "").replace(",", ".")) : undefined,
  };
}

/** Reads 1234, $1,234, (1,234), 4.2% and 1.2E+06, and their like with decimal commas. */
export function parseNumber(text: string, decimalComma: Grid["decimalComma"]): number | Fault {
  if (!decimalComma && PLAIN.test(text)) return Number(text) + 0;
  const { point, comma } = readingsOf(text);
  if (decimalComma === "unsure" && point !== undefined && comma !== undefined && point !== comma) {
    return {
      is: `is ${quoted(text)}, which is ${point} with decimal points but ${comma} with decimal commas`,
      cure: "Nothing in the file shows which it uses. Leave out thousands separators, or add a fourth decimal place.",
    };
  }
  const value = decimalComma === true ? comma : point;
  if (value !== undefined) return value;

  if (/^\$ ?-$/.test(tidy(text))) return 0;
  if (/^[-–—]+$/.test(tidy(text))) {
    return { is: "is a dash, which may mean zero or no figure", cure: "Type 0, or clear the cell." };
  }
  if (comma !== undefined) {
    return { is: `is ${quoted(text)}, with a decimal comma or a misplaced one`, cure: "Type it as 1234.5." };
  }
  return { is: `is ${quoted(text)}, which is not a number`, cure: "Type the figure alone." };
}
