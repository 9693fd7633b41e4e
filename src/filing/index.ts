import { auto } from "../reviews/auto";
import { autoLegacy } from "../reviews/auto-legacy";
import type { Review } from "../reviews/review";

export type { Review };
export { finish, prepare, type PrepareOptions } from "./prepare";

export const REVIEWS: Review[] = [auto, autoLegacy];

/** The folders of examples/. */
export const EXAMPLES: { folder: string; title: string; review: Review }[] = [
  { folder: "auto-2019", title: "Oregon commercial auto, 2019", review: auto },
  { folder: "auto-legacy-2023", title: "Oregon legacy auto class plan, 2023", review: autoLegacy },
];
