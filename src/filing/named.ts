import { wordKey } from "../tables/spelling";
import { type Review, REVIEWS } from "./index";

/** By the name that the command line or the Review setting gives it. */
export function reviewNamed(name: string): Review | undefined {
  return REVIEWS.find((review) => [review.id, review.name].some((known) => wordKey(known) === wordKey(name)));
}
