import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { EXAMPLES } from "../filing";
import { reviewNamed } from "../filing/named";
import { writeXlsx } from "../hosts/xlsx/write";
import { inputSheets } from "../tables/input-sheets";
import { listed } from "../tables/spelling";
import { FORCE, type Command } from "./command";
import { readInput } from "./input";
import { ROOT } from "./installation";
import { isWorkbookName, writeNew } from "./output";
import { Misuse } from "./terminal";

const NAMES = listed(EXAMPLES.map(({ folder }) => folder));

export const example: Command = {
  name: "example",
  summary: "Copy out the tables of an example, to build or to start from.",
  operand: { name: "NAME", help: `One of ${NAMES}.` },
  options: {
    out: { value: "PATH", help: "A folder for CSV files, or an .xlsx workbook. Default: a folder named NAME." },
    force: FORCE,
  },

  async run({ operand, options }, terminal) {
    const name = EXAMPLES.find(({ folder }) => folder === operand)?.folder ?? reviewNamed(operand)?.example;
    if (!name) throw new Misuse(`There is no example "${operand}". Choose ${NAMES}.`);
    const folder = join(ROOT, "examples", name);
    const out = options.out ?? name;

    writeNew(
      isWorkbookName(out)
        ? [[out, await writeXlsx({ sheets: inputSheets(readInput(folder).reading) })]]
        : readdirSync(folder).map((file) => [join(out, file), readFileSync(join(folder, file))]),
      Boolean(options.force),
    );
    terminal.say(`Wrote ${out}. To make its filing, run: losscost build ${out} --out filing.xlsx`);
  },
};
