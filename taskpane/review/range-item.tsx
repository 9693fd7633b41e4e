import { Field, Input, Select } from "@fluentui/react-components";
import { useId, useState } from "react";
import type { TableSpec } from "../../src/tables/declare";
import { Action, Disclosure, RangeLink } from "../parts/controls";
import { describeRange, oneCell } from "../state/selection";
import { namesInUse, unmatched, type UnmatchedColumn } from "./columns";
import { type LocatedRange, overlap } from "./locate";
import { removeRange, supplyColumn } from "./table-actions";
import type { Draft, Wizard } from "./wizard";

interface Props {
  wizard: Wizard;
  draft: Draft;
  spec: TableSpec;
  range: LocatedRange;
  index: number;
}

/** One range of a table, with a way to supply each column that it lacks. */
export function RangeItem(props: Props) {
  const { wizard, draft, spec, range, index } = props;
  const { at, region, matches, given } = range;
  const { columns, headings } = region ? unmatched(spec, region) : { columns: [], headings: [] };
  const reported = draft.problems.filter(
    ({ table, place }) => table === spec.name && place && at && overlap(at, oneCell(place)),
  );
  const isPressing = ({ key, needed }: UnmatchedColumn) =>
    needed || matches?.[key] || given?.[key] || reported.some(({ missingColumn }) => missingColumn === key);
  const open = columns.filter((column) => headings.length > 0 || (column.typable && isPressing(column)));
  const fields = (shown: UnmatchedColumn[]) =>
    shown.map((column) => <ColumnField {...props} key={column.key} lacking={column} headings={headings} />);
  const others = open.filter((column) => !isPressing(column));
  const name = at ? describeRange(at) : "Deleted cells";
  return (
    <div role="group" aria-label={name} className="pane-stack pane-range">
      <div className="pane-spread">
        {at ? <RangeLink at={at} /> : <span className="pane-small">{name}</span>}
        <Action size="small" appearance="subtle" onClick={() => removeRange(wizard, spec, index)}>
          Leave out
        </Action>
      </div>
      {fields(open.filter(isPressing))}
      {others.length > 0 && (
        <Disclosure title={<span className="pane-small">Match other columns</span>}>{fields(others)}</Disclosure>
      )}
    </div>
  );
}

function ColumnField(props: Props & { lacking: UnmatchedColumn; headings: string[] }) {
  const { wizard, draft, spec, range, index, headings } = props;
  const { key, column, typable } = props.lacking;
  const [heading = "", value = ""] = [range.matches?.[key], range.given?.[key]];
  const [typing, setTyping] = useState<string>();
  const list = useId();
  const commit = async () => {
    if (typing === undefined) return;
    await supplyColumn(wizard, spec, index, key, { value: typing });
    setTyping((latest) => (latest === typing ? undefined : latest));
  };
  // In a bare triangle, the only stray heading is that of its years.
  const matchable = heading !== "" || headings.length > (spec.ages && typable ? 1 : 0);
  return (
    <>
      {matchable && !value && (
        <Field size="small" label={`${column.heading} is your ${spec.layout === "rows" ? "column" : "setting"}`}>
          <Select
            size="small"
            value={heading}
            onChange={(_, data) => supplyColumn(wizard, spec, index, key, { heading: data.value })}
          >
            <option value="">(none)</option>
            {[...new Set([...headings, heading])].filter(Boolean).map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {typable && !heading && (
        <Field size="small" label={`${matchable && !value ? "Or type one " : ""}${column.heading} for every row`}>
          <Input
            size="small"
            list={list}
            value={typing ?? value}
            onChange={(_, data) => setTyping(data.value)}
            onBlur={commit}
            onKeyDown={(event) => event.key === "Enter" && commit()}
          />
          <datalist id={list}>
            {namesInUse(draft.reading, column).map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </Field>
      )}
    </>
  );
}
