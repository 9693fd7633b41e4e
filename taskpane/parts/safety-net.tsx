import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { Note } from "./note";

/** Shows why a tab could not be loaded or drawn, in place of a blank pane. */
export class SafetyNet extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown) {
    return { error };
  }

  override render() {
    if (this.state.error === undefined) return this.props.children;
    return (
      <div className="pane-body">
        <Note tone="error" role="alert">
          <p>This part of the pane could not be shown. The workbook is unchanged.</p>
          <p>{String(this.state.error)}</p>
          <div>
            <Button size="small" onClick={() => this.setState({ error: undefined })}>
              Try again
            </Button>
          </div>
        </Note>
      </div>
    );
  }
}
