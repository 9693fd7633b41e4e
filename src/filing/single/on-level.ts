import { earnedOnLevel, levelHistory } from "../../exhibits/on-level";
import { yearsBackLabel } from "../../exhibits/periods";
import { dateOf, monthOf, yearOf } from "../../formula/dates";
import { fromSerial } from "../../methods/calendar";
import { date, percent, table } from "../../tables/declare";
import { indices, lastOf } from "../../tables/rows";
import { singleExhibit } from "./define";
import { readBare } from "./read-bare";
import { splitHeadings } from "./selection";

const history = table({
  name: "history",
  help: "",
  key: ["date"],
  columns: {
    date: date("Effective date", "", { aliases: ["Date"] }),
    change: percent("Change", "", { aliases: ["Rate change", "Loss cost change"] }),
  },
});

export const onLevel = singleExhibit({
  id: "on-level",
  name: "On-level factors",
  help: "Select the columns of effective dates and of changes in rate or loss cost level.",
  options: [
    { key: "ending", label: "Latest year ending", kind: "date" },
    { key: "years", label: "Years", kind: "number", initial: 5, bounds: [1, 30] },
  ],

  read(region, lines) {
    const data = readBare(region, { spec: history, ...splitHeadings(lines) });
    return { data, rows: data.rows(history) };
  },

  compose(section, _, rows, options) {
    const levels = levelHistory(section, rows);
    const latest = options.cell("ending") ?? dateOf(fromSerial(lastOf(levels.changes).date.fixed).year, 12, 31);
    // The day before the first of the next month, so that a year ending in February follows leap years.
    const ending = (yearsBack: number) => dateOf(yearOf(latest).minus(yearsBack), monthOf(latest).plus(1), 0);
    const years = indices(Math.round(Number(options.values.years))).reverse();
    const heading = (yearsBack: number) => yearsBackLabel(yearsBack).replace(/^l/, "L");
    earnedOnLevel(section.section("Earned on-level factors"), levels, { years, ending, heading });
    section.note(
      "For annual policies written evenly. Years end with the month of the latest year ending, or with December.",
    );
  },
});
