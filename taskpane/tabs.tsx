import { type ComponentType, useEffect, useState } from "react";

export type TabName = "Review" | "Exhibit" | "Functions" | "Self-check";

export interface TabProps {
  openTab(name: TabName): void;
}

/** A tab's code is fetched when it is first opened, which keeps the page that Excel's functions share light. */
export const TABS: Record<TabName, () => Promise<ComponentType<TabProps>>> = {
  Review: async () => (await import(/* webpackChunkName: "review" */ "./review/review-tab")).ReviewTab,
  Exhibit: async () => (await import(/* webpackChunkName: "exhibit" */ "./exhibit/exhibit-tab")).ExhibitTab,
  Functions: async () => (await import(/* webpackChunkName: "functions" */ "./functions/functions-tab")).FunctionsTab,
  "Self-check": async () =>
    (await import(/* webpackChunkName: "self-check" */ "./self-check/self-check-tab")).SelfCheckTab,
};

/** Unlike React.lazy, it does not remember a failure, so showing it again tries again. */
export function LoadedTab({ name, ...props }: TabProps & { name: TabName }) {
  const [{ Content, error }, setState] = useState<{ Content?: ComponentType<TabProps>; error?: unknown }>({});
  useEffect(() => {
    TABS[name]().then(
      (loaded) => setState({ Content: loaded }),
      (failure) => setState({ error: failure }),
    );
  }, [name]);
  if (error) throw error;
  return Content ? <Content {...props} /> : <p className="pane-body pane-hint">Loading…</p>;
}
