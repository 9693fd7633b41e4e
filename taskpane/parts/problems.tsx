import { titleOf } from "../../src/tables/declare";
import type { Problem } from "../../src/tables/reading";
import { oneCell } from "../state/selection";
import { RangeLink } from "./controls";
import { Note } from "./note";

export function errorsAmong(problems: Problem[]): Problem[] {
  return problems.filter(({ severity }) => severity === "error");
}

/** Errors first. `named` adds each one's table, where the list is not under it. */
export function Problems({ problems, named = false }: { problems: Problem[]; named?: boolean }) {
  if (problems.length === 0) return null;
  const sorted = [...errorsAmong(problems), ...problems.filter(({ severity }) => severity !== "error")];
  return (
    <ul className="pane-stack" aria-label="Problems">
      {sorted.map(({ severity, table, place, message, cure }, index) => (
        <li key={index}>
          <Note tone={severity}>
            {(place || (named && table)) && (
              <p>
                {named && table && <strong>{titleOf({ name: table })} </strong>}
                {place && <RangeLink at={oneCell(place)} />}
              </p>
            )}
            <p>
              {message} {cure}
            </p>
          </Note>
        </li>
      ))}
    </ul>
  );
}
