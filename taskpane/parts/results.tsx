import { signedPercent } from "../../src/workbook/results";
import type { FilingPreview } from "../calculator/calculator";
import { Note } from "./note";

/** The summary of changes, and the checks that do not hold. */
export function Results({ filing: { results, failedChecks } }: { filing: FilingPreview }) {
  const columns = (
    [
      ["indicated", "Indicated"],
      ["filed", "Filed"],
    ] as const
  ).filter(([key]) => results.some((result) => result[key] !== undefined));
  return (
    <>
      {results.length > 0 && (
        <table className="pane-results" aria-label="Changes">
          <thead>
            <tr>
              <th scope="col">Change</th>
              {columns.map(([key, heading]) => (
                <th key={key} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {results.map((result, index) => (
              <tr key={index} className={result.total ? "pane-total" : undefined}>
                <th scope="row">{result.label}</th>
                {columns.map(([key]) => (
                  <td key={key}>{signedPercent(result[key]) || "–"}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {failedChecks.map((check) => (
        <Note key={check} tone="warning">
          {check}
        </Note>
      ))}
    </>
  );
}
