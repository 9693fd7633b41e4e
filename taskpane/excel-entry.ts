import { excelHost } from "../src/hosts/excel/excel-host";
import { mountPane } from "./mount";

/** Set by the build. */
declare const FUNCTION_PREFIX: string;

void Office.onReady(({ host }) => {
  const pane = document.getElementById("pane");
  if (!pane) throw new Error("taskpane.html has no element for the pane.");
  const { platform, version } = Office.context?.diagnostics ?? {};
  const build = version && `${platform} ${version}`;
  if (host === Office.HostType.Excel) mountPane(pane, { ...excelHost(), functionPrefix: FUNCTION_PREFIX, build });
  else pane.textContent = "This page is Losscost's task pane for Excel. To try Losscost in a browser, open index.html.";
});
