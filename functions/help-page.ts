import { manual, type Part } from "./manual";

const STYLE = `
  :root { color-scheme: light dark; }
  body { font: 16px/1.5 "Segoe UI", system-ui, sans-serif; max-width: 56rem; margin: 2rem auto; padding: 0 1rem; }
  h2 { margin-top: 3rem; border-bottom: 1px solid #8886; }
  h3 { margin: 2.5rem 0 0; scroll-margin-top: 1rem; }
  table { border-collapse: collapse; width: 100%; }
  th, td { text-align: left; vertical-align: top; padding: 0.3rem 1rem 0.3rem 0; border-bottom: 1px solid #8884; }
  code, pre { font: 0.9em Consolas, Menlo, monospace; }
  pre { background: #8882; padding: 0.75rem; white-space: pre-wrap; overflow-wrap: anywhere; }`;

/** The whole of help.html. Excel's help link for a function is help.html#NAME. */
export function helpPage(): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Losscost worksheet functions</title>
<style>${STYLE}
</style>
</head>
<body>
<main>
${manual().map(html).join("\n")}
</main>
</body>
</html>
`;
}

function html(part: Part): string {
  if ("paragraph" in part) return `<p>${inline(part.paragraph)}</p>`;
  if ("formula" in part) return `<pre>${escape(part.formula)}</pre>`;
  if ("heading" in part) {
    return `<h${part.level} id="${part.heading.replaceAll(" ", "-")}">${escape(part.heading)}</h${part.level}>`;
  }
  const rows = part.table.map((cells, row) => {
    const tag = row === 0 ? "th" : "td";
    return `<tr>${cells.map((cell) => `<${tag}>${inline(cell)}</${tag}>`).join("")}</tr>`;
  });
  return `<table>\n${rows.join("\n")}\n</table>`;
}

function inline(text: string): string {
  return escape(text)
    .replace(/`([^`]+)`/g, "<code>$1</code>")
    .replace(/\[(\w+)\]\((#\w+)\)/g, '<a href="$2">$1</a>');
}

function escape(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
