import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SaxesParser } from "saxes";
import { withPrefix } from "../../build/prefix";
import { builtSite } from "../support/chromium";

const ORIGIN = "https://localhost:3000/";
const SOURCE = readFileSync(join(__dirname, "../../manifest.xml"), "utf8");

/** Every element in order, with the names of its children. Throws unless the XML is well formed. */
function elementsOf(xml: string) {
  const [all, open] = [[], []];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = { tag: name, parent: open.at(-1)?.tag, children: [], ...attributes };
    open.at(-1)?.children.push(name);
    open.push(element);
    all.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return all;
}

for (const [title, xml] of Object.entries({
  "The manifest": SOURCE,
  "A manifest with a prefix": withPrefix(SOURCE, "LC"),
})) {
  describe(title, () => {
    const elements = elementsOf(xml);
    const childrenOf = (tag) => elements.findLast((element) => element.tag === tag).children.join(" ");
    const resources = elements.filter(({ tag }) => /^bt:(Image|Url|String)$/.test(tag)).filter(({ id }) => id);

    it("has its elements in the order of Microsoft's schema", () => {
      assert.equal(
        childrenOf("OfficeApp"),
        "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
          "Hosts Requirements DefaultSettings Permissions VersionOverrides",
      );
      assert.equal(childrenOf("Host"), "Runtimes AllFormFactors DesktopFormFactor");
      assert.equal(childrenOf("DesktopFormFactor"), "GetStarted FunctionFile ExtensionPoint");
      assert.equal(childrenOf("Control"), "Label Supertip Icon Action");
      assert.equal(childrenOf("Resources"), "bt:Images bt:Urls bt:ShortStrings bt:LongStrings");
      assert.match(xml, /<Id>[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}<\/Id>/);
    });

    it("defines exactly the resources that it uses, within Office's limits", () => {
      const used = new Set(elements.flatMap(({ resid }) => resid ?? []));
      assert.deepEqual(resources.map(({ id }) => id).sort(), [...used].sort());
      for (const { id, parent, DefaultValue } of resources) {
        assert.ok(id.length <= 32, id);
        assert.ok(DefaultValue && DefaultValue.length <= (parent === "bt:ShortStrings" ? 125 : 250), id);
      }
    });

    it("runs the functions, the button and the pane in one shared runtime", () => {
      const pages = elements.filter(
        ({ tag, parent }) => ["Runtime", "FunctionFile"].includes(tag) || ["Page", "Action"].includes(parent),
      );
      assert.deepEqual(
        pages.map(({ resid }) => resid),
        Array(4).fill("Taskpane.Url"),
      );
      assert.equal(pages[0].lifetime, "long");
      assert.ok(elements.some(({ tag, Name }) => tag === "Set" && Name === "SharedRuntime"));
    });

    it("has a namespace only if it was given one", () => {
      const point = elements.find((element) => element["xsi:type"] === "CustomFunctions");
      assert.equal(
        point.children.join(" "),
        xml === SOURCE ? "Script Page Metadata" : "Script Page Metadata Namespace",
      );
    });

    it("points only at files of the build, and at icons of the size that it says", async () => {
      const site = await builtSite();
      const urls = elements.map(({ DefaultValue = "" }) => DefaultValue).filter((value) => value.includes("://"));
      assert.ok(urls.length > 0);
      for (const url of urls)
        assert.ok(url.startsWith(ORIGIN) && existsSync(join(site, url.slice(ORIGIN.length))), url);
      for (const { size, resid } of elements.filter((element) => element.size)) {
        const png = readFileSync(
          join(site, resources.find(({ id }) => id === resid).DefaultValue.slice(ORIGIN.length)),
        );
        assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [Number(size), Number(size)]);
      }
    });
  });
}
