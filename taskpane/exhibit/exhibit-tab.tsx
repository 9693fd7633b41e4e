import { Field, Input, Select } from "@fluentui/react-components";
import { useEffect } from "react";
import { SINGLE_EXHIBITS } from "../../src/filing/single";
import type { Option } from "../../src/filing/single/define";
import { keptState, useStore } from "../parts/context";
import { Action, RangeLink } from "../parts/controls";
import { Page } from "../parts/page";
import { Problems } from "../parts/problems";
import { Results } from "../parts/results";
import { whereIs } from "../state/selection";
import { ExhibitMaker } from "./exhibit-maker";
import { initialText } from "./options";

const useMaker = keptState((services) => new ExhibitMaker(services));

export function ExhibitTab() {
  const maker = useMaker();
  const { exhibit, region, preview } = useStore(maker);
  useEffect(() => maker.watch(), [maker]);
  const footer = (
    <Action appearance="primary" unavailable={!preview?.filing} onClick={() => maker.add()}>
      Add the exhibit
    </Action>
  );
  return (
    <Page footer={footer}>
      <section className="pane-stack">
        <h2>One exhibit from a selection</h2>
        <Field label="Exhibit" hint={exhibit?.help}>
          <Select
            value={exhibit?.id}
            onChange={(_, { value }) => maker.choose(SINGLE_EXHIBITS.find(({ id }) => id === value))}
          >
            {SINGLE_EXHIBITS.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
      </section>
      <section className="pane-stack">
        <h3>Data</h3>
        {region ? (
          <RangeLink at={whereIs(region)} />
        ) : (
          <p className="pane-hint">Select the cells, or any one cell among them.</p>
        )}
        <Action appearance={region ? "secondary" : "primary"} onClick={() => maker.takeSelection()}>
          Use selection
        </Action>
        <Problems problems={preview?.problems ?? []} />
        {preview?.filing && <Results filing={preview.filing} />}
      </section>
      {exhibit && exhibit.options.length > 0 && (
        <section className="pane-stack">
          <h3>Options</h3>
          {exhibit.options.map((option) => (
            <OptionField key={option.key} maker={maker} option={option} />
          ))}
        </section>
      )}
    </Page>
  );
}

function OptionField({ maker, option }: { maker: ExhibitMaker; option: Option }) {
  const { key, label, kind, choices } = option;
  const { typed, mistakes } = useStore(maker);
  const bound = {
    size: "small",
    value: typed[key] ?? "",
    onChange: (_: unknown, { value }: { value: string }) => maker.type(key, value),
  } as const;
  return (
    <Field size="small" label={label} validationMessage={mistakes[key]}>
      {kind === "choice" ? (
        <Select {...bound}>
          {choices?.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </Select>
      ) : (
        <Input
          {...bound}
          placeholder={initialText(option)}
          type={kind === "date" ? "date" : "text"}
          contentAfter={kind === "percent" ? "%" : undefined}
        />
      )}
    </Field>
  );
}
