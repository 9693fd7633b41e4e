import { FluentProvider, Tab, TabList, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import type { Host } from "../src/hosts/host";
import { FunctionsTab } from "./functions/functions-tab";
import { type Services, ServicesContext, useStore } from "./parts/context";
import { SafetyNet } from "./parts/safety-net";
import { ReviewTab } from "./review/review-tab";
import { SelfCheckTab } from "./self-check/self-check-tab";
import "./pane.css";

const TABS = { Review: ReviewTab, Exhibit: FunctionsTab, Functions: FunctionsTab, "Self-check": SelfCheckTab };
export type TabName = keyof typeof TABS;

export function Pane({ services }: { services: Services }) {
  const { host, tasks } = services;
  const [tab, setTab] = useState<TabName>("Review");
  const { running } = useStore(tasks);
  const theme = useTheme(host);
  const Content = TABS[tab];
  const open = (name: TabName) => {
    tasks.dismiss();
    setTab(name);
  };
  return (
    <FluentProvider
      className="pane"
      style={{ colorScheme: theme }}
      theme={theme === "dark" ? webDarkTheme : webLightTheme}
      applyStylesToPortals={false}
    >
      <ServicesContext.Provider value={services}>
        <nav aria-label="Losscost">
          <TabList size="small" selectedValue={tab} onTabSelect={(_, { value }) => open(value as TabName)}>
            {Object.keys(TABS).map((name) => (
              <Tab key={name} value={name} disabled={running && name !== tab}>
                {name}
              </Tab>
            ))}
          </TabList>
        </nav>
        <main>
          <h1 className="pane-unseen">Losscost</h1>
          <div className="pane-panel" role="tabpanel" aria-label={tab}>
            <SafetyNet key={tab}>
              <Content openTab={open} />
            </SafetyNet>
          </div>
        </main>
      </ServicesContext.Provider>
    </FluentProvider>
  );
}

/** Excel does not announce a change of theme, so it is asked again whenever the user comes back to the pane. */
function useTheme(host: Host) {
  const [theme, setTheme] = useState(() => host.theme());
  useEffect(() => {
    const ask = () => setTheme(host.theme());
    window.addEventListener("focus", ask);
    return () => window.removeEventListener("focus", ask);
  }, [host]);
  return theme;
}
