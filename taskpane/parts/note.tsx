import type { HTMLAttributes } from "react";
import { Icon, type Tone } from "./icon";

const SPOKEN: Partial<Record<Tone, string>> = { error: "Error", warning: "Warning" };

export function Note({ tone, children, ...rest }: { tone: Tone } & HTMLAttributes<HTMLDivElement>) {
  return (
    <div className={`pane-note pane-${tone}`} {...rest}>
      <Icon name={tone} label={SPOKEN[tone]} />
      <div className="pane-stack">{children}</div>
    </div>
  );
}
