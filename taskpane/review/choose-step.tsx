import { Link, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { useStore } from "../parts/context";
import { Action, FilesAction } from "../parts/controls";
import { Page } from "../parts/page";
import { FILE_TYPES } from "./files";
import { findMyTables, importFiles, loadExample, startFromTemplates } from "./table-actions";
import type { Wizard } from "./wizard";
import { type Outline, OUTLINES } from "./outlines.data";

export function ChooseStep({ wizard, onOneExhibit }: { wizard: Wizard; onOneExhibit(): void }) {
  const { draft, suggested } = useStore(wizard);
  const [picked, pick] = useState<Outline>();
  const review = picked ?? draft?.review ?? suggested ?? OUTLINES[0];
  if (!review) return null;
  return (
    <Page>
      <p className="pane-small">
        Turn tables of experience into a loss cost filing of live formulas. Only one triangle or series?{" "}
        <Link inline className="pane-cell" onClick={onOneExhibit}>
          Make one exhibit from it
        </Link>
      </p>
      <section className="pane-stack">
        <h2 id="which-review" tabIndex={-1}>
          Which review?
        </h2>
        <RadioGroup
          aria-labelledby="which-review"
          value={review.id}
          onChange={(_, { value }) => pick(OUTLINES.find(({ id }) => id === value))}
        >
          {OUTLINES.map(({ id, name }) => (
            <Radio key={id} value={id} label={name} />
          ))}
        </RadioGroup>
        <p className="pane-hint">{review.description}</p>
      </section>

      <Way title="Load an example" hint="Adds its tables to this workbook as new sheets.">
        {review.examples.map((example, index) => (
          <Action
            key={example.folder}
            appearance={index === 0 && !suggested && !draft ? "primary" : "secondary"}
            onClick={() => loadExample(wizard, review, example)}
          >
            {example.title}
          </Action>
        ))}
      </Way>

      <Way
        title="Use your own data"
        hint="Tables are found by their headings, or you select them. Your cells are never changed."
      >
        <Action appearance={suggested || draft ? "primary" : "secondary"} onClick={() => findMyTables(wizard, review)}>
          Find my tables in this workbook
        </Action>
        <Action onClick={() => startFromTemplates(wizard, review)}>Add blank templates</Action>
        <FilesAction
          accept={FILE_TYPES}
          label="Import CSV files or a workbook"
          onFiles={(files) => importFiles(wizard, review, files)}
        />
      </Way>
    </Page>
  );
}

function Way({ title, hint, children }: { title: string; hint: string; children: ReactNode }) {
  return (
    <section className="pane-stack">
      <div>
        <h3>{title}</h3>
        <p className="pane-hint">{hint}</p>
      </div>
      {children}
    </section>
  );
}
