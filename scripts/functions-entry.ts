import { format, resolveConfig } from "prettier";
import { type FunctionEntry, FUNCTIONS } from "../functions/catalog";

const HELP_PAGE = "https://localhost:3000/help.html";

const HEAD = `// Made from functions/definitions/ by \`npm run generate\`.
// Microsoft's metadata plugin reads these comments and types to write functions.json. It knows no type for a cell
// but \`any\`, and Excel converts the cells of an argument declared as a number before we can check them.
/* eslint-disable @typescript-eslint/no-explicit-any */
import { callFromExcel } from "./excel";`;

/** The whole of functions/functions.ts. */
export async function functionsEntry(): Promise<string> {
  const source = [HEAD, ...FUNCTIONS.map(declaration)].join("\n\n");
  return format(source, { ...(await resolveConfig(__filename)), parser: "typescript" });
}

function declaration({ name, description, arguments: declared, spills }: FunctionEntry): string {
  const typed = declared.map((each) => `${each.name}${each.optional ? "?" : ""}: ${each.range ? "any[][]" : "any"}`);
  return `/**
 * ${description}
 * @customfunction ${name} ${name}
 * @helpurl ${HELP_PAGE}#${name}
${declared.map((each) => ` * @param ${each.name} ${each.help}`).join("\n")}
 */
export function ${name}(${typed.join(", ")}): ${spills ? "any[][]" : "any"} {
  return callFromExcel("${name}", ${declared.map((each) => each.name).join(", ")});
}`;
}
