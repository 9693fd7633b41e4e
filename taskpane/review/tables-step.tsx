import { counted } from "../../src/tables/limits";
import { Action } from "../parts/controls";
import { Page } from "../parts/page";
import { errorsAmong, Problems } from "../parts/problems";
import type { LocatedTable } from "./locate";
import { addTemplates } from "./table-actions";
import { TableItem } from "./table-item";
import type { Draft, Wizard } from "./wizard";

export function TablesStep({ wizard, draft }: { wizard: Wizard; draft: Draft }) {
  const { review, tables, problems } = draft;
  const required = tables.filter(({ spec }) => !spec.adds);
  const missing = required.filter(({ ranges }) => ranges.length === 0).map(({ spec }) => spec);
  const errors = errorsAmong(problems).length;

  const list = (title: string, listed: LocatedTable[]) =>
    listed.length > 0 && (
      <section>
        <h3>{title}</h3>
        <ul className="pane-list">
          {listed.map((table) => (
            <TableItem key={table.spec.name} wizard={wizard} draft={draft} table={table} />
          ))}
        </ul>
      </section>
    );

  const next = (
    <Action appearance={errors > 0 ? "secondary" : "primary"} onClick={() => wizard.goTo("filing")}>
      {errors > 0 ? `List ${counted(errors, "problem")} to fix` : "Next: see the changes"}
    </Action>
  );
  return (
    <Page footer={next}>
      <section className="pane-stack">
        <h2 tabIndex={-1}>{review.name}: tables</h2>
        <p className="pane-hint">
          {missing.length > 0
            ? "For each missing table, select its cells in the workbook, headings included, and press Use selection."
            : "Check that each table is read from the right cells. Open one to change that."}
        </p>
        {missing.length > 1 && (
          <Action size="small" onClick={() => addTemplates(wizard, missing)}>
            Add templates for the {missing.length} missing tables
          </Action>
        )}
        <Problems named problems={problems.filter(({ table }) => !tables.some(({ spec }) => spec.name === table))} />
      </section>
      {list("Required", required)}
      {list(
        "Optional",
        tables.filter(({ spec }) => spec.adds),
      )}
    </Page>
  );
}
