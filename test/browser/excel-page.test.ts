import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { source as axe } from "axe-core";
import type { Page } from "playwright-core";
import { builtSite, useChromium } from "../support/chromium";
import { officeJs } from "../support/office-fake/script";

async function accessibilityFaults(page: Page): Promise<string[]> {
  // Colours that are still fading in would be judged as they stand.
  await page.evaluate("Promise.allSettled(document.getAnimations().map(({ finished }) => finished))");
  await page.evaluate(`window.axe || ((module) => {${axe}})()`);
  const { violations } = await page.evaluate("axe.run()");
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

describe("The task pane, on the page that Excel loads", () => {
  const site = useChromium();
  afterEach(() => assert.deepEqual(site.faults, []));

  it("shows its first screen in under 300 KB gzipped, and still previews where no worker is allowed", async () => {
    const page = await site.open("taskpane.html", { officeJs: `${officeJs()}; delete window.Worker;` });
    await page.getByText("Which review?").waitFor();
    const loaded: string[] = await page.evaluate('performance.getEntriesByType("resource").map(({ name }) => name)');
    const folder = await builtSite();
    const ours = loaded.filter((url) => !url.endsWith("/office.js")).map((url) => join(folder, new URL(url).pathname));
    const bytes = ours.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
    assert.ok(ours.some((file) => file.endsWith("taskpane-review.js")) && bytes < 300_000, `${bytes} bytes`);

    await page.getByRole("button", { name: "Oregon commercial auto, 2019" }).click();
    await page.getByRole("button", { name: "Next: see the changes" }).click();
    await page.getByText("+6.4%").waitFor();
    await page.close();
  });

  for (const [theme, background, shade] of [
    ["light", "#FFFFFF", "rgb(255, 255, 255)"],
    ["dark", "#262626", "rgb(41, 41, 41)"],
  ]) {
    it(`works by keyboard at 320 px in Office's ${theme} theme, with no fault that axe finds`, async () => {
      const viewport = { width: 320, height: 700 };
      const script = `${officeJs()}; excel.background = "${background}";`;
      const page = await site.open("taskpane.html", { officeJs: script, viewport, reducedMotion: "reduce" });
      const check = async (text: string | RegExp) => {
        await page.getByText(text).first().waitFor();
        await page.getByRole("progressbar").waitFor({ state: "detached" });
        assert.deepEqual(await accessibilityFaults(page), [], String(text));
        const overflow =
          "[...document.querySelectorAll('html, .pane-body')].some((box) => box.scrollWidth > box.clientWidth)";
        assert.equal(await page.evaluate(overflow), false);
      };
      /** Tabs forward to a button, as far round as need be, and presses Enter. */
      const reach = async (name: string) => {
        const focused = page.locator("button:focus", { hasText: name });
        for (let presses = 0; (await focused.count()) === 0; presses++) {
          assert.ok(presses < 80, `The Tab key never reaches "${name}".`);
          await page.keyboard.press("Tab");
        }
        await page.keyboard.press("Enter");
      };

      await check("Which review?");
      assert.equal(await page.evaluate("getComputedStyle(document.querySelector('.pane')).backgroundColor"), shade);
      await reach("Add blank templates");
      await check(/List \d+ problems to fix/);
      assert.equal(await page.locator("h2:focus").textContent(), "Commercial auto: tables");
      await reach("3. Filing");
      await check("Click an address");
      await reach("1. Start");
      await reach("Oregon commercial auto");
      await check("Start over with other tables?");
      await page.evaluate("excel.workbook.protection.protected = true");
      await reach("Start over");
      await check("The workbook is protected");
      await page.evaluate("excel.workbook.protection.protected = false");
      await reach("Try again");
      await page.getByText("Next: see the changes").waitFor();
      await reach("3. Filing");
      await reach("Compare with a prior review");
      await check("+6.4%");

      await page.getByRole("tab", { name: "Review" }).focus();
      for (const heading of ["One exhibit from a selection", "Worksheet functions", "Run the self-check"]) {
        await page.keyboard.press("ArrowRight");
        await page.keyboard.press("Enter");
        await check(heading);
      }
      await page.close();
    });
  }
});
