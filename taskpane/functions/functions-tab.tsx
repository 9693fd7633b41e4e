import { Input } from "@fluentui/react-components";
import { Fragment, useState } from "react";
import { exampleSheet, type FunctionEntry, signature } from "../../functions/catalog";
import { counted } from "../../src/tables/limits";
import { useServices } from "../parts/context";
import { Action, Disclosure } from "../parts/controls";
import { Page } from "../parts/page";
import { renamed, sheetNames } from "../state/books";
import type { Services } from "../state/services";
import { done } from "../state/tasks";
import { searchFunctions } from "./search";

export function FunctionsTab() {
  const [query, setQuery] = useState("");
  const topics = searchFunctions(query);
  const count = topics.flatMap(({ functions }) => functions).length;
  return (
    <Page>
      <section className="pane-stack">
        <h2>Worksheet functions</h2>
        <Input
          type="search"
          aria-label="Search the functions"
          placeholder="Search, such as trend or credibility"
          value={query}
          onChange={(_, { value }) => setQuery(value)}
        />
        <p className="pane-hint" aria-live="polite">
          {count === 0
            ? "No function matches. Try fewer words."
            : `${counted(count, "function")} to type into any cell.`}
        </p>
      </section>
      {topics.map(({ title, functions }) => (
        <section key={title}>
          <h3>{title}</h3>
          <ul className="pane-list">
            {functions.map((entry) => (
              <FunctionItem key={entry.name} entry={entry} alone={count === 1} />
            ))}
          </ul>
        </section>
      ))}
    </Page>
  );
}

function FunctionItem({ entry, alone }: { entry: FunctionEntry; alone: boolean }) {
  const services = useServices();
  return (
    <li>
      <Disclosure title={entry.name} hint={entry.description} open={alone}>
        <code>={signature(entry)}</code>
        <div>
          <Action size="small" appearance="primary" onClick={() => insertExample(services, entry)}>
            Insert example
          </Action>
        </div>
        <dl className="pane-stack pane-small">
          {entry.arguments.map(({ name, help, optional }) => (
            <div key={name}>
              <dt>
                <strong>{name}</strong>
                {optional && " (optional)"}
              </dt>
              <dd>{withCode(help)}</dd>
            </div>
          ))}
        </dl>
        {entry.rules.map((rule) => (
          <p key={rule} className="pane-hint">
            {withCode(rule)}
          </p>
        ))}
      </Disclosure>
    </li>
  );
}

function insertExample({ host, tasks }: Services, entry: FunctionEntry): Promise<void> {
  return tasks.run("Adding the example", async () => {
    const sheets = renamed([exampleSheet(entry, host.functionPrefix)], await sheetNames(host));
    await host.addSheets({ sheets });
    return done(`Added the sheet "${sheets[0]?.name}". Change its blue figures to see the result follow.`);
  });
}

/** In the catalog's text, backticks mark code. */
function withCode(text: string) {
  return text
    .split("`")
    .map((part, index) => <Fragment key={index}>{index % 2 ? <code>{part}</code> : part}</Fragment>);
}
