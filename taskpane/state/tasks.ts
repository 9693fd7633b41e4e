import type { Place } from "../../src/formula/address";
import { HostError } from "../../src/hosts/host";
import { Unreadable } from "../../src/tables/limits";
import { Store } from "./store";

/** Something that going on would lose, and the cells concerned. */
export interface Concern {
  text: string;
  places: Place[];
}

/** How a task ends, when it has something to say. */
export type Outcome =
  | { kind: "done"; message: string }
  | { kind: "failed"; message: string; retry(): Promise<void> }
  | { kind: "question"; title: string; concerns: Concern[]; answer: string; proceed(): Promise<void> };

export type Report = (detail: string, progress?: { done: number; of: number }) => void;
export type Work = (report: Report) => Promise<Outcome | undefined> | Promise<void>;

interface TasksState {
  running?: { label: string; detail?: string; fraction?: number };
  outcome?: Outcome;
}

/** What the user asked for cannot be done as things stand. The message says why, and what to do. */
export class Refusal extends Error {}

export function done(message: string): Outcome {
  return { kind: "done", message };
}

/** Runs the pane's work one piece at a time. A failure becomes a message and an offer to try again. */
export class Tasks extends Store<TasksState> {
  private queue: Promise<void> = Promise.resolve();
  private failed: Work | undefined;

  constructor() {
    super({});
  }

  /** For work that takes long enough to show. A second click while it runs does nothing. */
  run(label: string, work: Work): Promise<void> {
    if (this.state.running) return this.queue;
    this.update({ running: { label }, outcome: undefined });
    const report: Report = (detail, progress) =>
      this.update({ running: { label, detail, fraction: progress && progress.done / progress.of } });
    return this.enqueue(async () => {
      await breathe();
      const outcome = await attempt(work, report, () => this.run(label, work));
      this.failed = undefined;
      this.update({ running: undefined, outcome });
    });
  }

  /** For quick work. It leaves what the last task said, unless it fails or that was its own failure. */
  quietly(work: Work): Promise<void> {
    return this.enqueue(async () => {
      const retry = () => this.quietly(work);
      const outcome = await attempt(work, () => undefined, retry);
      if (!outcome && this.failed !== work) return;
      this.failed = outcome?.kind === "failed" ? work : undefined;
      this.update({ outcome });
    });
  }

  /** For a last step inside a task, whose failure must not have the whole task repeated: it runs again by itself. */
  async forgiving(work: () => Promise<void>): Promise<void> {
    await work().catch(() => void this.quietly(work));
  }

  dismiss(): void {
    this.update({ outcome: undefined });
  }

  private enqueue(step: () => Promise<void>): Promise<void> {
    return (this.queue = this.queue.then(step));
  }
}

async function attempt(work: Work, report: Report, retry: () => Promise<void>): Promise<Outcome | undefined> {
  try {
    return (await work(report)) ?? undefined;
  } catch (error) {
    return { kind: "failed", message: explain(error), retry };
  }
}

export function explain(error: unknown): string {
  if (error instanceof HostError || error instanceof Unreadable || error instanceof Refusal) return error.message;
  console.error(error);
  return `Losscost met an error that it did not expect (${String(error)}).`;
}

/** Lets the page paint and answer the user. */
export function breathe(milliseconds = 0): Promise<void> {
  return new Promise((resume) => setTimeout(resume, milliseconds));
}
