import { counted } from "../../src/tables/limits";
import { useStore } from "../parts/context";
import { Action, Disclosure, FilesAction } from "../parts/controls";
import { Icon } from "../parts/icon";
import { Note } from "../parts/note";
import { Page } from "../parts/page";
import { errorsAmong, Problems } from "../parts/problems";
import { Results } from "../parts/results";
import { FILE_TYPES } from "./files";
import { build, choosePrior, download, removeFiling } from "./filing-actions";
import type { Draft, Wizard } from "./wizard";

const WARNINGS_SHOWN_AT_ONCE = 2;

export function FilingStep({ wizard, draft: { filing, problems } }: { wizard: Wizard; draft: Draft }) {
  const { hasFiling, rebuildDue, isBehind } = useStore(wizard);
  const errors = errorsAmong(problems);
  const warnings = problems.filter((problem) => !errors.includes(problem));
  const footer = (
    <>
      {rebuildDue && (
        <Note tone="warning" role="alert">
          <p>
            <strong>A rebuild is due.</strong> {rebuildDue}
          </p>
        </Note>
      )}
      <Action
        appearance={hasFiling && !rebuildDue ? "secondary" : "primary"}
        unavailable={!filing}
        onClick={() => build(wizard)}
      >
        {hasFiling ? "Rebuild" : "Build the filing"}
      </Action>
      {hasFiling && (
        <div className="pane-spread">
          {wizard.host.download && (
            <Action size="small" unavailable={!filing} onClick={() => download(wizard)}>
              Download .xlsx
            </Action>
          )}
          <Action size="small" onClick={() => removeFiling(wizard)}>
            Remove filing
          </Action>
        </div>
      )}
    </>
  );
  return (
    <Page footer={footer}>
      <section className="pane-stack">
        <h2 tabIndex={-1}>{filing?.title ?? `${counted(errors.length, "problem")} to fix`}</h2>
        <p className="pane-hint">
          {isBehind
            ? "Working out your change…"
            : !filing
              ? "Click an address to select its cell. The list follows as you type."
              : hasFiling
                ? "Worked out from your tables as they now stand."
                : "A preview from your tables. Nothing is written until you build."}
        </p>
        {filing && <Results filing={filing} />}
        <Problems named problems={errors} />
        {errors.some(({ missingColumn }) => missingColumn) && (
          <Action onClick={() => wizard.goTo("tables")}>Match columns that have other names</Action>
        )}
        {warnings.length > 0 && (
          <Disclosure
            icon={<Icon name="warning" />}
            title={counted(warnings.length, "warning")}
            hint="A warning does not stop the build. It is repeated on the Checks sheet."
            open={warnings.length <= WARNINGS_SHOWN_AT_ONCE}
          >
            <Problems named problems={warnings} />
          </Disclosure>
        )}
      </section>
      <PriorReview wizard={wizard} />
    </Page>
  );
}

function PriorReview({ wizard }: { wizard: Wizard }) {
  const { prior } = useStore(wizard);
  return (
    <section>
      <Disclosure
        title={<strong>Compare with a prior review</strong>}
        hint={prior ? `Comparing with ${prior.name}` : "Optional"}
      >
        <p className="pane-hint">
          Adds a sheet that explains what moved the indication. Choose the earlier filing workbook, or all its CSV
          files. They are read on this computer and sent nowhere.
        </p>
        <FilesAction
          accept={FILE_TYPES}
          label="Choose the prior review"
          onFiles={(files) => choosePrior(wizard, files)}
        />
        {prior && <Action onClick={() => choosePrior(wizard)}>Do not compare</Action>}
      </Disclosure>
    </section>
  );
}
