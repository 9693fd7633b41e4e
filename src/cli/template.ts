import { join } from "node:path";
import { REVIEWS } from "../filing";
import { reviewNamed } from "../filing/named";
import { writeXlsx } from "../hosts/xlsx/write";
import { titleOf } from "../tables/declare";
import { listed } from "../tables/spelling";
import { templateCsv, templateSheets } from "../tables/templates";
import { FORCE, type Command } from "./command";
import { isWorkbookName, writeNew } from "./output";
import { aligned, Misuse } from "./terminal";

const IDS = listed(REVIEWS.map(({ id }) => id));

export const template: Command = {
  name: "template",
  summary: "Write blank tables for a review.",
  operand: { name: "REVIEW", help: `One of ${IDS}.` },
  options: {
    out: { value: "PATH", help: "An .xlsx workbook, or else a folder for CSV files. Default: REVIEW-template.xlsx." },
    force: FORCE,
  },

  async run({ operand, options }, terminal) {
    const review = reviewNamed(operand);
    if (!review) throw new Misuse(`There is no review "${operand}". Choose ${IDS}.`);
    const { tables, name, id } = review;
    const out = options.out ?? `${id}-template.xlsx`;

    writeNew(
      isWorkbookName(out)
        ? [[out, await writeXlsx({ sheets: templateSheets(tables, name) })]]
        : tables.map((table) => [join(out, `${table.name}.csv`), templateCsv(table, name)]),
      Boolean(options.force),
    );
    const rows = tables.map((table) => [titleOf(table), table.adds ? `adds ${table.adds}` : "required"]);
    for (const line of aligned(rows)) terminal.say(line);
    terminal.say(`\nWrote ${out}. Fill it in, then run: losscost build ${out} --out filing.xlsx`);
  },
};
