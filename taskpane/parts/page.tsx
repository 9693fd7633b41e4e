import { Button, ProgressBar } from "@fluentui/react-components";
import { type ReactNode, useEffect, useId, useRef } from "react";
import { oneCell } from "../state/selection";
import type { Outcome } from "../state/tasks";
import { useServices, useStore } from "./context";
import { RangeLink } from "./controls";
import { Note } from "./note";

const CELLS_LISTED = 12;

/** A body that scrolls, above a footer that stays: the page's main button, and how the last task went. */
export function Page({ children, footer }: { children?: ReactNode; footer?: ReactNode }) {
  const { running, outcome } = useStore(useServices().tasks);
  const bottom = useRef<HTMLDivElement>(null);
  const hasButtons = outcome !== undefined && outcome.kind !== "done";
  useEffect(() => {
    if (!hasButtons) return;
    // The button that was pressed goes with its message, and would take the keyboard's focus along.
    return () => {
      if (document.hasFocus() && document.activeElement === document.body)
        bottom.current?.querySelector("button")?.focus();
    };
  }, [hasButtons]);
  const news = running?.label ?? (outcome?.kind === "done" ? outcome.message : "");
  return (
    <>
      <div className="pane-body">{children}</div>
      <p className="pane-unseen" role="status">
        {news}
      </p>
      {(running || outcome || footer) && (
        <div className="pane-footer" ref={bottom}>
          {running && (
            <div className="pane-stack">
              <strong>{running.label}…</strong>
              <ProgressBar aria-label={running.label} thickness="large" value={running.fraction} />
              <span className="pane-hint">{running.detail ?? "\u00a0"}</span>
            </div>
          )}
          {outcome?.kind === "question" ? <Question {...outcome} /> : outcome && <Verdict outcome={outcome} />}
          {outcome?.kind !== "question" && footer}
        </div>
      )}
    </>
  );
}

function Verdict({ outcome }: { outcome: Exclude<Outcome, { kind: "question" }> }) {
  const { tasks } = useServices();
  const message = <p className="pane-lines">{outcome.message}</p>;
  if (outcome.kind === "done") return <Note tone="good">{message}</Note>;
  return (
    <Note tone="error" role="alert">
      {message}
      <div className="pane-row">
        <Button size="small" onClick={outcome.retry}>
          Try again
        </Button>
        <Button size="small" onClick={() => tasks.dismiss()}>
          Dismiss
        </Button>
      </div>
    </Note>
  );
}

/** Not modal, so that the user can look at the cells before answering. */
function Question({ title, concerns, answer, proceed }: Extract<Outcome, { kind: "question" }>) {
  const { tasks } = useServices();
  const id = useId();
  const cancel = useRef<HTMLButtonElement>(null);
  useEffect(() => cancel.current?.focus(), []);
  return (
    <div
      role="alertdialog"
      aria-labelledby={`${id}title`}
      aria-describedby={id}
      className="pane-stack"
      onKeyDown={({ key }) => key === "Escape" && tasks.dismiss()}
    >
      <strong id={`${id}title`}>{title}</strong>
      <div id={id} className="pane-stack">
        {concerns.map(({ text, places }) => (
          <Note key={text} tone="warning">
            <p>{text}</p>
            {places.slice(0, CELLS_LISTED).map((place, index) => (
              <RangeLink key={index} at={oneCell(place)} />
            ))}
            {places.length > CELLS_LISTED && <p>And {places.length - CELLS_LISTED} more.</p>}
          </Note>
        ))}
      </div>
      <div className="pane-row">
        <Button appearance="primary" onClick={proceed}>
          {answer}
        </Button>
        <Button ref={cancel} onClick={() => tasks.dismiss()}>
          Cancel
        </Button>
      </div>
    </div>
  );
}
