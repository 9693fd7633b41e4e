import { createRoot } from "react-dom/client";
import type { Host } from "../src/hosts/host";
import { backgroundCalculator } from "./calculator/background";
import { Pane } from "./pane";
import { Tasks } from "./state/tasks";

/** Shows the pane in an element, which it fills. */
export function mountPane(element: HTMLElement, host: Host): void {
  createRoot(element).render(<Pane services={{ host, tasks: new Tasks(), calculator: backgroundCalculator() }} />);
}
