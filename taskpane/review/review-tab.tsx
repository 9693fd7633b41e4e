import { Button } from "@fluentui/react-components";
import { useEffect, useRef } from "react";
import { keptState, useBusy, useStore } from "../parts/context";
import { Page } from "../parts/page";
import type { TabProps } from "../tabs";
import { ChooseStep } from "./choose-step";
import { FilingStep } from "./filing-step";
import { TablesStep } from "./tables-step";
import { type Step, Wizard } from "./wizard";

const STEPS: [Step, string][] = [
  ["review", "Start"],
  ["tables", "Tables"],
  ["filing", "Filing"],
];

const useWizard = keptState((services) => new Wizard(services));

export function ReviewTab({ openTab }: TabProps) {
  const wizard = useWizard();
  const { step: wanted, draft } = useStore(wizard);
  const step = wanted && (draft ? wanted : "review");
  const busy = useBusy();
  const panel = useRef<HTMLDivElement>(null);
  const lastStep = useRef(step);
  useEffect(() => wizard.watch(), [wizard]);
  useEffect(() => {
    // The button that led here is gone, so the keyboard and screen readers start again from the heading.
    if (lastStep.current && lastStep.current !== step) panel.current?.querySelector("h2")?.focus();
    lastStep.current = step;
  }, [step]);

  if (!step) {
    return (
      <Page>
        <p className="pane-hint">Reading the workbook…</p>
      </Page>
    );
  }
  return (
    <div className="pane-panel" ref={panel}>
      <ol className="pane-steps" aria-label="Steps">
        {STEPS.map(([name, label], index) => (
          <li key={name}>
            <Button
              appearance="subtle"
              size="small"
              aria-current={name === step ? "step" : undefined}
              disabled={name !== step && (busy || !draft)}
              onClick={() => wizard.goTo(name)}
            >
              {index + 1}. {label}
            </Button>
          </li>
        ))}
      </ol>
      {step === "review" && <ChooseStep wizard={wizard} onOneExhibit={() => openTab("Exhibit")} />}
      {step === "tables" && draft && <TablesStep wizard={wizard} draft={draft} />}
      {step === "filing" && draft && <FilingStep wizard={wizard} draft={draft} />}
    </div>
  );
}
