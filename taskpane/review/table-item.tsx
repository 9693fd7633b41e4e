import { isReasonForOne, type TableSpec, titleOf } from "../../src/tables/declare";
import { counted } from "../../src/tables/limits";
import { Action, Disclosure } from "../parts/controls";
import { Icon } from "../parts/icon";
import { errorsAmong, Problems } from "../parts/problems";
import { describeRange } from "../state/selection";
import { unmatched } from "./columns";
import type { LocatedTable } from "./locate";
import { RangeItem } from "./range-item";
import { addTemplates, findAgain, pointAtSelection } from "./table-actions";
import type { Draft, Wizard } from "./wizard";

const SPOKEN = { error: "Has problems", warning: "Has warnings", good: "Ready", absent: "Not used" };

export function TableItem({ wizard, draft, table }: { wizard: Wizard; draft: Draft; table: LocatedTable }) {
  const { spec, ranges, chosen } = table;
  const rows = draft.reading().tables.get(spec.name)?.rows.length ?? 0;
  const problems = draft.problems.filter((problem) => problem.table === spec.name);
  const hasErrors = errorsAmong(problems).length > 0;
  const tone = hasErrors ? "error" : problems.length > 0 ? "warning" : rows > 0 ? "good" : "absent";
  const missing = ranges.length === 0;
  const parts = ranges.map((range) => ({ range, lacks: unmatched(spec, range, problems) }));
  // What a field or the heading already says is not said again.
  const said =
    missing && !spec.adds ? problems : parts.flatMap(({ lacks }) => lacks.columns.map(({ problem }) => problem));
  return (
    <li>
      <div role="group" aria-label={titleOf(spec)}>
        <Disclosure
          icon={<Icon name={tone} label={SPOKEN[tone]} />}
          title={titleOf(spec)}
          hint={summaryOf(table, rows, hasErrors)}
          open={hasErrors}
        >
          <p className="pane-small">{spec.help}</p>
          {missing && <Headings spec={spec} />}
          {parts.map((part, index) => (
            <RangeItem key={index} wizard={wizard} draft={draft} spec={spec} index={index} {...part} />
          ))}
          <div className="pane-row">
            <Action size="small" onClick={() => pointAtSelection(wizard, spec, "replace")}>
              {missing ? "Use selection" : "Use selection instead"}
            </Action>
            <Action
              size="small"
              onClick={() => (missing ? addTemplates(wizard, [spec]) : pointAtSelection(wizard, spec, "add"))}
            >
              {missing ? "Add template" : "Add selection"}
            </Action>
            {chosen && (
              <Action size="small" onClick={() => findAgain(wizard, spec)}>
                Find again
              </Action>
            )}
          </div>
          <Problems problems={problems.filter((problem) => !said.includes(problem))} />
        </Disclosure>
      </div>
    </li>
  );
}

function summaryOf({ spec, ranges }: LocatedTable, rows: number, hasErrors: boolean): string {
  const [first] = ranges;
  if (spec.adds && rows === 0 && !hasErrors) return `Would add ${spec.adds}`;
  if (!first) return "Missing";
  const where =
    ranges.length > 1 ? counted(ranges.length, "range") : first.at ? describeRange(first.at) : "Deleted cells";
  return spec.layout === "rows" ? `${where}, ${counted(rows, "row")}` : where;
}

function Headings({ spec }: { spec: TableSpec }) {
  const required = Object.entries(spec.columns).filter(([key, { optional }]) => !optional && !isReasonForOne(key));
  const headings = [
    ...required.map(([, { heading }]) => heading),
    ...(spec.ages ? ["one for each age in months"] : []),
  ];
  return (
    <p className="pane-hint">
      {spec.layout === "rows" ? "Columns" : "Names down one column, with values beside them"}: {headings.join(", ")}.
      {spec.ages && " A bare triangle will do: you then type the rest here."}
    </p>
  );
}
