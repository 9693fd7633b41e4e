import { windAndWater } from "../../exhibits/wind-and-water";
import { number, table } from "../../tables/declare";
import { singleExhibit } from "./define";
import { periodColumn, readBare } from "./read-bare";
import { areConsecutive, areYears, numbered, splitHeadings, withPlainYears } from "./selection";

export const wind = singleExhibit({
  id: "wind",
  name: "Wind and water",
  help: "Select the columns of years (optional), wind and water losses, and total losses.",
  options: [],

  read(region, lines) {
    const split = splitHeadings(lines);
    const firstColumn = split.body.flatMap((line) => line[0] ?? []);
    const isBare = split.body[0]?.length === 2 && !(areYears(firstColumn) && areConsecutive(firstColumn));
    const body = isBare ? numbered(split.body) : withPlainYears(split.body);
    const headings = isBare && split.headings ? [{ raw: "Period" }, ...split.headings] : split.headings;
    const columns = {
      year: periodColumn(body),
      windLosses: number("Wind and water losses", "", { min: 0, aliases: ["Wind", "Wind losses", "Wind and water"] }),
      totalLosses: number("Total losses", "", { min: 0, aliases: ["Total"] }),
    };
    const spec = table({ name: "losses", help: "", key: ["year"], columns });
    const data = readBare(region, { spec, headings, body });
    return { data, rows: data.rows(spec) };
  },

  compose: (section, data, rows) => void windAndWater(section, data, rows),
});
