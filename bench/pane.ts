import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { type Outline, OUTLINES } from "../taskpane/review/outlines.data";
import { findChromium, type Site, startSite } from "../test/support/chromium";
import { officeJs } from "../test/support/office-fake/script";
import { median, report, seconds } from "./timing";

const DIST = join(__dirname, "../dist");
const EDITS = 15;
/** Milliseconds that a person takes between two steps. */
const PAUSE = 1000;

/** As in Excel, a request lets the page go on. The fake's own work is timed, so that it can be left out. */
const APART = `globalThis.inFake = [];
  const nextTask = () => scheduler.postTask(() => undefined);
  excel.intercept = async (run) => {
    await nextTask();
    const start = performance.now();
    run();
    inFake.push({ start, duration: performance.now() - start });
    await nextTask();
  };
  globalThis.withoutFake = (start, duration) =>
    inFake.reduce((rest, run) => (run.start >= start && run.start < start + duration ? rest - run.duration : rest), duration);
  globalThis.longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ entryTypes: ["longtask"] });`;

const LONGEST_TASK = "Math.max(0, ...longTasks.map(({ startTime, duration }) => withoutFake(startTime, duration)))";

/** Up to the message that the filing is built. The pane may read the workbook once more, when it hears of the new sheets. */
const KEEP_SYNCS_OF_BUILD = `new MutationObserver(() => {
  if (/Built \\d+ sheets/.test(document.body.textContent)) globalThis.syncsOfBuild ??= [...excel.syncs];
}).observe(document.body, { subtree: true, childList: true })`;

/** Types a loss, and gives the milliseconds until the preview shows other figures. */
const timeEdit = (loss: number) => `new Promise((resolve) => {
  const figures = () => document.querySelector("table").textContent;
  const [before, start] = [figures(), performance.now()];
  const watcher = new MutationObserver(() => {
    if (figures() === before) return;
    watcher.disconnect();
    resolve(withoutFake(start, performance.now() - start));
  });
  watcher.observe(document.body, { subtree: true, childList: true, characterData: true });
  excel.workbook.worksheets.getItem("Experience").getRange("G6").formulas = [[${loss}]];
})`;

/** Times the built pane in Chromium, against the fake of Office.js. What Excel itself would take is not known. */
export async function benchPane(): Promise<void> {
  if (!findChromium()) return report("The pane: skipped, as Chromium is not installed", "");
  const site = await startSite(DIST);
  try {
    for (const review of OUTLINES) await benchReview(site, review);
  } finally {
    await site.close();
  }
}

async function benchReview(site: Site, review: Outline): Promise<void> {
  const page = await site.open("taskpane.html", { officeJs: `${officeJs()};${APART}` });
  page.setDefaultTimeout(300_000);
  const press = async (name: string) => {
    await page.getByRole("button", { name, exact: true }).click();
    await page.getByRole("progressbar").waitFor({ state: "detached" });
  };
  await page.getByRole("radio", { name: review.name, exact: true }).check();
  if (review.id === "auto") await reportFirstLoad(page);
  await press(review.examples[0].title);
  await press("Next: see the changes");
  if (review.id === "auto") await reportPreview(page);

  await page.waitForTimeout(PAUSE);
  const inputs = await page.evaluate<number>("(excel.syncs.length = 0, excel.workbook.sheets.length)");
  await page.evaluate(KEEP_SYNCS_OF_BUILD);
  await press("Build the filing");
  const longest = (await page.evaluate<number>(LONGEST_TASK)) / 1000;
  report(`${review.name}: longest block of the page`, seconds(longest), { wanted: "under 1 s", met: longest < 1 });
  const [sheets, sizes] = await page.evaluate<[number, number[]]>(
    `[excel.workbook.sheets.length - ${inputs}, syncsOfBuild.map(({ request, answer }) => Math.max(request, answer))]`,
  );
  report(`  syncs of a build, for ${sheets} sheets`, String(sizes.length), {
    wanted: "at most the sheets and 10",
    met: sizes.length <= sheets + 10,
  });
  const largest = Math.max(...sizes) / 1e6;
  report("  largest sync", `${largest.toFixed(1)} MB`, { wanted: "at most 2 MB", met: largest <= 2 });
  await page.close();
}

async function reportFirstLoad(page: Page): Promise<void> {
  const loaded = await page.evaluate<string[]>('performance.getEntriesByType("resource").map(({ name }) => name)');
  const ours = [page.url(), ...loaded.filter((url) => !url.endsWith("/office.js"))];
  const bytes = ours.reduce((sum, url) => sum + gzipSync(readFileSync(join(DIST, new URL(url).pathname))).length, 0);
  report("The pane's first load, gzipped", `${(bytes / 1000).toFixed(0)} KB`, {
    wanted: "under 300 KB",
    met: bytes < 300_000,
  });
}

async function reportPreview(page: Page): Promise<void> {
  const times = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    times.push((await page.evaluate<number>(timeEdit(10_000_000 + edit * 1_000_000))) / 1000);
    await page.waitForTimeout(PAUSE);
  }
  const time = median(times);
  report("Auto: from an edit to its preview", seconds(time), { wanted: "under 0.2 s", met: time < 0.2 });
}
