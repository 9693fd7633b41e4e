import { type FunctionEntry, TOPICS } from "../../functions/catalog";

/** The functions whose name, topic or help holds every word asked for, by topic. */
export function searchFunctions(query: string): typeof TOPICS {
  const words = plain(query).split(/[\s=(]+/);
  const matches = (topic: string, { name, description, rules, arguments: given }: FunctionEntry) => {
    const text = plain([name, topic, description, ...rules, ...given.map(({ help }) => help)].join(" "));
    return words.every((word) => text.includes(word));
  };
  return TOPICS.map(({ title, functions }) => ({
    title,
    functions: functions.filter((entry) => matches(title, entry)),
  })).filter(({ functions }) => functions.length > 0);
}

/** So that "buhlmann" finds Bühlmann. */
function plain(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
