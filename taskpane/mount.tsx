import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { createRoot } from "react-dom/client";
import type { Host } from "../src/hosts/host";

/** Shows the pane in an element, which it fills. */
export function mountPane(element: HTMLElement, host: Host): void {
  createRoot(element).render(
    <FluentProvider theme={host.theme() === "dark" ? webDarkTheme : webLightTheme}>Losscost</FluentProvider>,
  );
}
