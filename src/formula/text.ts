import { roundShown } from "../methods/rounding";
import { dayOf, monthOf, yearOf } from "./dates";
import { BINDING, bracket, call, Expr, literal, type Text, valuesOf } from "./expr";
import { calculate, firstFailure } from "./value";

/** Live text, such as a footnote: words`Trended to ${dateText(date)}.` Anything but an expression is fixed text. */
export function words(strings: TemplateStringsArray, ...inserts: (Expr<unknown> | { toString(): string })[]): Text {
  const parts: Expr<unknown>[] = [];
  let pending = strings[0] ?? "";
  inserts.forEach((insert, index) => {
    if (insert instanceof Expr) {
      if (pending) parts.push(literal(pending));
      parts.push(insert);
      pending = "";
    } else {
      pending += insert.toString();
    }
    pending += strings[index + 1] ?? "";
  });
  if (pending) parts.push(literal(pending));

  const value = firstFailure(valuesOf(parts)) ?? valuesOf(parts).join("");
  return new Expr(value, (writer, context) =>
    bracket(parts.map((part) => part.write(writer, BINDING.joining)).join("&"), context > BINDING.joining),
  );
}

/** Built from its parts, since the codes of TEXT depend on the reader's language. */
export function dateText(date: Expr): Text {
  return words`${monthOf(date)}/${dayOf(date)}/${yearOf(date)}`;
}

/** With thousands separators. */
export function numberText(figure: Expr, places = 0): Text {
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  const rounded = figure.round(places);
  const value = calculate([rounded.value], (number) => roundShown(number, places).toLocaleString("en-US", digits));
  return call("FIXED", [rounded, literal(places)], value);
}

export function percentText(fraction: Expr, places = 1): Text {
  return words`${numberText(fraction.times(100), places)}%`;
}

export function trimmed(text: Text): Text {
  return call("TRIM", [text], typeof text.value === "string" ? text.value.trim() : (text.value ?? ""));
}
