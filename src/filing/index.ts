import { auto } from "../reviews/auto";
import { autoLegacy } from "../reviews/auto-legacy";
import { liability } from "../reviews/liability";
import { property } from "../reviews/property";
import type { Review } from "../reviews/review";
import { withAdoption } from "./adoption";

export type { Review };
export { finish, prepare, type PrepareOptions } from "./prepare";

export const REVIEWS: Review[] = [auto, autoLegacy, liability, property].map(withAdoption);

export interface Example {
  /** A folder of examples/. */
  folder: string;
  title: string;
  review: Review;
  /** The folder of the review before it, to compare with. */
  prior?: string;
}

export const EXAMPLES: Example[] = [
  { folder: "auto-2019", title: "Oregon commercial auto, 2019", review: auto },
  { folder: "auto-legacy-2023", title: "Oregon legacy auto class plan, 2023", review: autoLegacy },
  { folder: "liability-2018", title: "Oregon general liability, 2018", review: liability },
  { folder: "property-2019", title: "Oregon commercial property, 2019", review: property },
  {
    folder: "invented-company",
    title: "An invented company's auto review",
    review: auto,
    prior: "invented-company-prior",
  },
  { folder: "invented-company-prior", title: "The invented company, a year earlier", review: auto },
].map((example) => ({ ...example, review: REVIEWS.find(({ id }) => id === example.review.id) ?? example.review }));
