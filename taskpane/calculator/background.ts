import type { Book } from "../../src/workbook/book";
import { Refusal, type Report } from "../state/tasks";
import type { Calculator, Preview, Reply, Request } from "./calculator";

class NoWorker extends Error {}

/**
 * Does the work in a worker, since a large review takes seconds, and a page that stalls also stalls the worksheet
 * functions. Where a host allows no worker, the page does it after all.
 */
export function backgroundCalculator(): Calculator {
  let worker: Worker | undefined;
  let usable = true;

  function ask<Result>(request: Request, report?: Report): Promise<Result> {
    const { port1: replies, port2: theirs } = new MessageChannel();
    const finished = new AbortController();
    return new Promise<Result>((resolve, reject) => {
      try {
        if (usable) worker ??= new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
      } catch {
        usable = false;
      }
      if (!usable || !worker) throw new NoWorker();
      worker.addEventListener("error", () => reject(new NoWorker()), { signal: finished.signal });
      replies.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("progress" in data) report?.(...data.progress);
        else if ("failure" in data) reject(new Refusal(data.failure));
        else resolve(data.result as Result);
      };
      worker.postMessage(request, [theirs]);
    }).finally(() => {
      finished.abort();
      replies.close();
    });
  }

  async function inPage(error: unknown): Promise<Calculator> {
    if (!(error instanceof NoWorker)) throw error;
    usable = false;
    return (await import(/* webpackChunkName: "direct" */ "./direct")).direct;
  }

  return {
    preview: (job) => ask<Preview>({ job }).catch(async (error) => (await inPage(error)).preview(job)),
    layOut: (job, takenNames, report) =>
      ask<Book>({ job, takenNames }, report).catch(async (error) =>
        (await inPage(error)).layOut(job, takenNames, report),
      ),
  };
}
