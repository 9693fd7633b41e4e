import { Button, Field, Textarea } from "@fluentui/react-components";
import { useRef } from "react";
import { keptState, useBusy, useServices, useStore } from "../parts/context";
import { Action } from "../parts/controls";
import { Note } from "../parts/note";
import { Page } from "../parts/page";
import { done, Refusal } from "../state/tasks";
import { SelfCheck } from "./self-check";

const TONES = { passed: "good", note: "warning", failed: "error" } as const;

const useSelfCheck = keptState(({ host, tasks, calculator }) => new SelfCheck(host, tasks, calculator));

export function SelfCheckTab() {
  const check = useSelfCheck();
  const { findings } = useStore(check);
  const busy = useBusy();
  const footer = (
    <Action appearance="primary" onClick={() => check.run()}>
      Run the self-check
    </Action>
  );
  return (
    <Page footer={footer}>
      <section className="pane-stack">
        <h2>Self-check</h2>
        <p className="pane-hint">
          Builds an example filing and tries every function on scratch sheets, compares what this spreadsheet calculates
          with Losscost's own figures, then deletes those sheets. Your sheets and your filing are not touched.
        </p>
        <ul className="pane-stack" aria-label="Findings" aria-live="polite">
          {findings.map(({ title, verdict, summary }) => (
            <li key={title}>
              <Note tone={TONES[verdict]}>
                <p>
                  <strong>
                    {title}: {verdict}.
                  </strong>{" "}
                  {summary}
                </p>
              </Note>
            </li>
          ))}
        </ul>
      </section>
      {findings.length > 0 && !busy && <ReportToCopy text={check.report()} />}
    </Page>
  );
}

function ReportToCopy({ text }: { text: string }) {
  const { tasks } = useServices();
  const box = useRef<HTMLTextAreaElement>(null);
  const copy = async () => {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      throw new Refusal(
        "The clipboard is closed to the pane. The report is selected: press Ctrl+C, or Command+C on a Mac.",
      );
    }
    return done("The report is copied.");
  };
  return (
    <section className="pane-stack">
      <Field label="Report" hint="It holds none of your data.">
        <Textarea ref={box} size="small" rows={6} readOnly value={text} />
      </Field>
      <Button onClick={() => tasks.quietly(copy)}>Copy the report</Button>
    </section>
  );
}
