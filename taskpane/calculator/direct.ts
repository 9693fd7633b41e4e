import { prepare, REVIEWS } from "../../src/filing";
import type { Prepared } from "../../src/filing/prepared";
import { SINGLE_EXHIBITS } from "../../src/filing/single";
import { readTables } from "../../src/tables/read";
import { breathe, explain, Refusal } from "../state/tasks";
import type { Calculator, Job } from "./calculator";

const MILLISECONDS_BETWEEN_REPORTS = 50;

/** Does the work on the thread that calls it. */
export const direct: Calculator = {
  async preview(job) {
    try {
      const { problems, filing } = prepared(job);
      return {
        problems,
        filing: filing && { title: filing.title, results: filing.results, failedChecks: filing.failedChecks },
      };
    } catch (error) {
      // As a problem, it takes the place of the last preview, which must not stay up as if it were this one.
      const cure = "Undo your last change, and report this message.";
      return { problems: [{ severity: "error", table: "", message: explain(error), cure }] };
    }
  },

  async layOut(job, takenNames, report) {
    report("Working out the exhibits");
    const steps = prepared(job).filing?.layOut(takenNames);
    if (!steps) throw new Refusal("Fix the problems listed, then try again.");
    for (let reported = performance.now(); ;) {
      const step = steps.next();
      if (step.done) return step.value;
      if (performance.now() - reported < MILLISECONDS_BETWEEN_REPORTS) continue;
      report("Laying out the exhibits", step.value);
      await breathe();
      reported = performance.now();
    }
  },
};

function prepared(job: Job): Prepared {
  if ("exhibit" in job) return byId(SINGLE_EXHIBITS, job.exhibit).prepare(job.region, job.options);
  const review = byId(REVIEWS, job.review);
  return prepare(review, readTables(review.tables, job.sources), { prior: job.prior });
}

function byId<Item extends { id: string }>(items: Item[], id: string): Item {
  const found = items.find((item) => item.id === id);
  if (!found) throw new Error(`Nothing has the id "${id}".`);
  return found;
}
