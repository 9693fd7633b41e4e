import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { reviewPages } from "../../scripts/docs-reviews";

const ROOT = join(__dirname, "../..");
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const pages = readdirSync(join(ROOT, "docs"), { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name.replaceAll("\\", "/")}`);
const linksOf = (page) =>
  [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(ROOT, dirname(page), target));

describe("The docs", () => {
  it("describe each review's tables and exhibits as they are declared", () => {
    for (const [name, page] of reviewPages())
      assert.equal(read(`docs/reviews/${name}`), page, "Run `npm run generate`.");
  });

  it("have no broken link, and no page that the README does not list", () => {
    assert.deepEqual(
      ["README.md", ...pages].flatMap(linksOf).filter((target) => !existsSync(target)),
      [],
    );
    assert.deepEqual(
      pages.filter((page) => !linksOf("README.md").includes(join(ROOT, page))),
      [],
    );
  });
});
