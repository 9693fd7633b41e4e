import { join } from "node:path";
import { FORCE, type Command } from "./command";
import { siteFiles } from "./installation";
import { writeNew } from "./output";
import { Misuse } from "./terminal";

export const site: Command = {
  name: "site",
  summary: "Write the add-in as a static site, with a manifest for its address.",
  options: {
    url: { value: "https://...", help: "Where the site will be published.", required: true },
    out: { value: "DIR", help: "The folder to write.", required: true },
    force: FORCE,
  },

  async run({ options: { url = "", out = "", force } }, terminal) {
    const address = addressOf(url);
    const { paths, read } = siteFiles();
    writeNew(
      paths.map((path) => [join(out, path), read(path, address)]),
      Boolean(force),
    );
    terminal.say(`Wrote ${out}. Publish it at ${address}/, then deploy ${join(out, "manifest.xml")}.`);
  },
};

/** Without a closing slash, and safe to stand in XML, JSON and HTML. */
function addressOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:" || url.href !== url.origin + url.pathname || /["&']/.test(url.origin)) {
    throw new Misuse(`Excel needs a plain HTTPS address such as https://example.com/losscost, and ${text} is not one.`);
  }
  return url.href.replace(/\/+$/, "").replaceAll("&", "%26").replaceAll("'", "%27");
}
