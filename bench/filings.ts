import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Tables } from "../test/support/tables";
import { withoutStoredValues } from "../test/support/xlsx";
import { medianSeconds, report, seconds, time } from "./timing";

const ROOT = join(__dirname, "..");
const RUNS = 3;
/** Runs the built command, and prints its peak memory in kilobytes as it ends. */
const MEASURED = `process.on("exit", () => console.log(process.resourceUsage().maxRSS)); require(process.argv[1]);`;

/** Times the built command as a whole process. */
export function benchFilings(): void {
  const scratch = mkdtempSync(join(tmpdir(), "losscost-bench-"));
  try {
    const bases = new Map(
      ["auto-2019", "liability-2018", "property-2019"].map((name) => [name, benchBuild(name, scratch)]),
    );
    const grow = (example: string, what: string, headings: string[], tables?: string[]) => {
      const folder = writeTables(
        tenfold(Tables.ofExample(example), headings, tables),
        join(scratch, `${example} ${what}`),
      );
      const [base, grown] = [bases.get(example), timeBuild(folder, join(scratch, "grown.xlsx"), 1)];
      const ratios = [grown.time / (base?.time ?? NaN), grown.megabytes / (base?.megabytes ?? NaN)];
      const target = { wanted: "at most 12 times", met: ratios.every((ratio) => ratio <= 12) };
      report(
        `${example}, ten times the ${what}: time, memory`,
        ratios.map((ratio) => `${ratio.toFixed(1)}×`).join(" "),
        target,
      );
    };
    grow("auto-2019", "territories", ["Territory"]);
    grow(
      "auto-2019",
      "classes",
      ["Class", "Base class"],
      Tables.ofExample("auto-2019").names.filter((name) => name !== "hired-autos"),
    );
    grow("liability-2018", "classes", ["Class", "Rated as class"]);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function timeBuild(input: string, out: string, runs: number) {
  let megabytes = 0;
  const build = () => {
    const command = ["-e", MEASURED, join(ROOT, "dist/cli.js"), "build", input, "--out", out, "--force"];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
    if (status !== 0) throw new Error(`The build of ${input} failed: ${stderr}`);
    megabytes = Math.max(megabytes, Number(stdout.trim().split("\n").at(-1)) / 1024);
  };
  return { time: medianSeconds(build, runs), megabytes };
}

function benchBuild(example: string, scratch: string) {
  const out = join(scratch, `${example}.xlsx`);
  const built = timeBuild(join(ROOT, "examples", example), out, RUNS);
  report(`${example}, losscost build`, seconds(built.time));
  report("  peak memory", `${built.megabytes.toFixed(0)} MB`, { wanted: "under 500 MB", met: built.megabytes < 500 });
  if (spawnSync("soffice", ["--version"]).error) {
    report("  LibreOffice: skipped, as it is not installed", "");
    return built;
  }

  writeFileSync(out, withoutStoredValues(readFileSync(out)));
  const profile = `-env:UserInstallation=${pathToFileURL(join(scratch, "profile"))}`;
  // Making its profile is not counted against LibreOffice.
  spawnSync("soffice", [profile, "--headless", "--terminate_after_init"]);
  const resave = () =>
    spawnSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", join(scratch, "saved"), out]);
  const theirs = time(resave);
  report("  LibreOffice opens, recalculates and saves it", seconds(theirs), {
    wanted: "at least twice ours",
    met: theirs >= 2 * built.time,
  });
  return built;
}

/** Nine more copies of every row that has a name under the first heading, each under new names. */
function tenfold(tables: Tables, headings: string[], names = tables.names): Tables {
  const [first = ""] = headings;
  for (const table of names) {
    const rows = tables.rows(table).filter((row) => row[first] && row[first] !== "All");
    for (let copy = 1; copy < 10; copy++) {
      const renamed = (row: Record<string, string>) =>
        headings.flatMap((heading) => (row[heading] ? [[heading, `${row[heading]}${copy}`]] : []));
      for (const row of rows) tables.add(table, { ...row, ...Object.fromEntries(renamed(row)) });
    }
  }
  return tables;
}

function writeTables(tables: Tables, folder: string): string {
  mkdirSync(folder);
  for (const name of tables.names) writeFileSync(join(folder, `${name}.csv`), tables.csv(name));
  return folder;
}
