import { format } from "prettier";
import { manual, type Part } from "../functions/manual";

/** The whole of docs/functions.md. */
export function functionsMarkdown(): Promise<string> {
  const notice = "<!-- Made from functions/definitions/ by `npm run generate`. -->";
  return format([notice, ...manual().map(markdown)].join("\n\n"), { parser: "markdown" });
}

function markdown(part: Part): string {
  if ("heading" in part) return `${"#".repeat(part.level)} ${part.heading}`;
  if ("paragraph" in part) return part.paragraph;
  if ("formula" in part) return `\`\`\`\n${part.formula}\n\`\`\``;
  const [headings = [], ...rows] = part.table;
  const lines = [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  // Markdown's anchors are in lower case.
  return lines.join("\n").replace(/\(#\w+\)/g, (anchor) => anchor.toLowerCase());
}
