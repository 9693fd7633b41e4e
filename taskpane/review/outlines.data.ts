import { EXAMPLES, type Example, type Review, REVIEWS } from "../../src/filing";

/** All that the page needs of a review. The code that works one out is loaded by the worker alone. */
export interface Outline extends Pick<Review, "id" | "name" | "description" | "tables"> {
  examples: Omit<Example, "review">[];
}

/** An example that is there as another's prior review is loaded with that one. */
const OFFERED = EXAMPLES.filter(({ folder }) => !EXAMPLES.some(({ prior }) => prior === folder));

/** The build replaces a *.data.ts module with the values that it exports, so they must be plain data. */
export const OUTLINES: Outline[] = REVIEWS.map(({ id, name, description, tables }) => {
  const examples = OFFERED.filter(({ review }) => review.id === id).map(({ folder, title, prior }) => ({
    folder,
    title,
    prior,
  }));
  return { id, name, description, tables, examples };
});
