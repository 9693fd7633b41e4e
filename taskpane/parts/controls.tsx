import { Button, type ButtonProps, Link } from "@fluentui/react-components";
import { type ReactNode, useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { SheetArea } from "../../src/hosts/host";
import { describeRange } from "../state/selection";
import { useBusy, useServices } from "./context";
import { Icon } from "./icon";

/** A button that waits while a task runs, without losing the keyboard's focus. */
export function Action({ unavailable = false, ...props }: ButtonProps & { unavailable?: boolean }) {
  return <Button {...props} disabledFocusable={useBusy() || unavailable} />;
}

export function FilesAction(props: { accept: string; label: string; onFiles(files: File[]): void }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Action onClick={() => input.current?.click()}>{props.label}</Action>
      <input
        ref={input}
        type="file"
        accept={props.accept}
        multiple
        hidden
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Otherwise choosing the same file again, once mended, would do nothing.
          target.value = "";
          if (files.length > 0) props.onFiles(files);
        }}
      />
    </>
  );
}

/** An address that selects its cells when clicked. */
export function RangeLink({ at }: { at: SheetArea }) {
  const { host, tasks } = useServices();
  return (
    <Link
      className="pane-cell"
      title="Select in the workbook"
      onClick={() => tasks.quietly(() => host.show(at.sheet, at.area))}
    >
      {describeRange(at)}
    </Link>
  );
}

interface DisclosureProps {
  icon?: ReactNode;
  title: ReactNode;
  hint?: string;
  /** Whether it is open until the user says otherwise. */
  open?: boolean;
  children: ReactNode;
}

/** Once it has opened by itself it stays open, so that nothing vanishes from under the user's hands. */
export function Disclosure({ icon, title, hint, open: wanted = false, children }: DisclosureProps) {
  const [{ open, wasWanted }, setState] = useState({ open: wanted, wasWanted: wanted });
  if (wanted !== wasWanted) setState({ open: open || wanted, wasWanted: wanted });
  const id = useId();
  const item = useRef<HTMLDivElement>(null);
  const toggle = () => {
    flushSync(() => setState({ open: !open, wasWanted }));
    item.current?.scrollIntoView({ block: "nearest" });
  };
  return (
    <div ref={item}>
      <button
        type="button"
        className="pane-disclosure"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        onClick={toggle}
      >
        {icon}
        <span>
          {title} {hint && <span className="pane-hint">{hint}</span>}
        </span>
        <Icon name="chevron" />
      </button>
      {open && (
        <div id={id} className={icon ? "pane-stack pane-details pane-inset" : "pane-stack pane-details"}>
          {children}
        </div>
      )}
    </div>
  );
}
