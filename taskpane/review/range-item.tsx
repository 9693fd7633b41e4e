import { Field, Input, Select } from "@fluentui/react-components";
import { useId, useState } from "react";
import type { TableSpec } from "../../src/tables/declare";
import { Action, Disclosure, RangeLink } from "../parts/controls";
import { describeRange } from "../state/selection";
import { namesInUse, type Unmatched, type UnmatchedColumn } from "./columns";
import type { LocatedRange } from "./locate";
import { removeRange, supplyColumn } from "./table-actions";
import type { Draft, Wizard } from "./wizard";

interface Props {
  wizard: Wizard;
  draft: Draft;
  spec: TableSpec;
  range: LocatedRange;
  /** Among the table's ranges. */
  index: number;
  lacks: Unmatched;
}

/** One range of a table, with a way to supply each column that it lacks. */
export function RangeItem(props: Props) {
  const { wizard, spec, range, index, lacks } = props;
  const fields = (pressing: boolean) =>
    lacks.columns
      .filter((column) => column.pressing === pressing)
      .map((column) => <ColumnFields {...props} key={column.key} lacking={column} />);
  const others = fields(false);
  const name = range.at ? describeRange(range.at) : "Deleted cells";
  return (
    <div role="group" aria-label={name} className="pane-stack pane-range">
      <div className="pane-spread">
        {range.at ? <RangeLink at={range.at} /> : <span className="pane-small">{name}</span>}
        <Action size="small" appearance="subtle" onClick={() => removeRange(wizard, spec, index)}>
          Leave out
        </Action>
      </div>
      {fields(true)}
      {others.length > 0 && (
        <Disclosure title={<span className="pane-small">Match other columns</span>}>{others}</Disclosure>
      )}
    </div>
  );
}

function ColumnFields({ wizard, draft, spec, range, index, lacks, lacking }: Props & { lacking: UnmatchedColumn }) {
  const { key, column, problem } = lacking;
  const [heading = "", value = ""] = [range.matches?.[key], range.given?.[key]];
  const [canMatch, canType] = [lacking.matchable && !value, lacking.typable && !heading];
  const [typing, setTyping] = useState<string>();
  const list = useId();
  const commit = async () => {
    if (typing === undefined) return;
    await supplyColumn(wizard, spec, index, key, { value: typing });
    setTyping((latest) => (latest === typing ? undefined : latest));
  };
  const complaint = problem && { validationMessage: `${problem.message} ${column.help}` };
  return (
    <>
      {canMatch && (
        <Field size="small" label={`Your name for ${column.heading}`} {...(canType ? {} : complaint)}>
          <Select
            size="small"
            value={heading}
            onChange={(_, data) => supplyColumn(wizard, spec, index, key, { heading: data.value })}
          >
            <option value="">{column.optional ? "None" : "Choose…"}</option>
            {[...new Set([...lacks.headings, heading])].filter(Boolean).map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {canType && (
        <Field size="small" label={`${canMatch ? "Or one " : ""}${column.heading} for every row`} {...complaint}>
          <Input
            size="small"
            list={list}
            placeholder="Type it, then press Enter"
            value={typing ?? value}
            onChange={(_, data) => setTyping(data.value)}
            onBlur={commit}
            onKeyDown={(event) => event.key === "Enter" && commit()}
          />
          <datalist id={list}>
            {namesInUse(draft.reading(), column).map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </Field>
      )}
    </>
  );
}
