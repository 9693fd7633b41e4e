import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { Stop } from "./terminal";

/** The address that the build writes into the add-in's files. */
const PLACEHOLDER_ORIGIN = "https://localhost:3000";

/** The package's own folder, whether this runs from dist/ or from the source. */
export const ROOT = packageAbove(__dirname);

export function version(): string {
  return (JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")) as { version: string }).version;
}

/** The static site's files, by their path in it. `read` gives one as it must be for the site's address. */
export function siteFiles(folder = process.env.LOSSCOST_DIST ?? join(ROOT, "dist")) {
  if (!existsSync(join(folder, "manifest.xml"))) throw new Stop("The add-in is not built. Run: npm run build");
  const paths = filesUnder(folder)
    .map((file) => relative(folder, file).replaceAll(sep, "/"))
    .filter((path) => !path.startsWith("cli.js") && !path.startsWith("."));

  const read = (path: string, address: string): Buffer => {
    const content = readFileSync(join(folder, path));
    if (!/^[^/]+\.(xml|json|html)$/.test(path)) return content;
    return Buffer.from(content.toString().replaceAll(PLACEHOLDER_ORIGIN, () => address));
  };
  return { paths, read };
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(join(folder, entry.name)) : join(folder, entry.name),
  );
}

function packageAbove(folder: string): string {
  const isTop = dirname(folder) === folder;
  return isTop || existsSync(join(folder, "package.json")) ? folder : packageAbove(dirname(folder));
}
