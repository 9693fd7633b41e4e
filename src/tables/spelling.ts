import { distance } from "fastest-levenshtein";
import type { RawValue } from "./grid";

/** Without stray spaces, line breaks and invisible characters. */
export function tidy(text: string): string {
  if (/^[!-~]+( [!-~]+)*$/.test(text)) return text;
  return text
    .normalize("NFC")
    .replace(/[\u00ad\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/** The same for every spelling of one name: any letter case, any kind of quote or dash, and 1 for 01. */
export function nameKey(name: string): string {
  const plain = tidy(name).toLowerCase().replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/[‐-―]/g, "-");
  return /^\d+(\.0+)?$/.test(plain) ? plain.replace(/^0+(?=\d)|\.0+$/g, "") : plain;
}

/** The same for every spelling of a heading or a word. "%" counts, since it changes what the figures below mean. */
export function wordKey(word: RawValue): string {
  if (word === null || typeof word === "object") return "";
  const text = String(word).toLowerCase().replaceAll("&", "and");
  // Unicode classes are slow, and nearly all text can do without them.
  return text.replace(/[^ -~]/.test(text) ? /[^\p{L}\p{N}%]/gu : /[^a-z\d%]/g, "");
}

/** The candidate of which `typed` is probably a slip. */
export function nearest<T>(typed: string, candidates: readonly T[], spell: (candidate: T) => string): T | undefined {
  const key = wordKey(typed);
  let best: T | undefined;
  let allowed = Math.min(3, Math.ceil(key.length / 4));
  if (/^\d*$/.test(key)) return undefined;
  for (const candidate of candidates) {
    const apart = distance(key, wordKey(spell(candidate)));
    if (apart <= allowed) [best, allowed] = [candidate, apart - 1];
  }
  return best;
}

/** A cell as a message shows it. */
export function quoted(raw: RawValue): string {
  const text = typeof raw === "object" ? (raw?.error ?? "") : tidy(String(raw));
  return `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;
}

/** "A, B or C". */
export function listed(words: readonly string[], conjunction = "or"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
