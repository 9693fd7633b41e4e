import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import type { Host } from "../src/hosts/host";
import { ServicesContext, useStore } from "./parts/context";
import { SafetyNet } from "./parts/safety-net";
import { TabStrip } from "./parts/tab-strip";
import type { Services } from "./state/services";
import { LoadedTab, type TabName, TABS } from "./tabs";
import "./pane.css";

export function Pane({ services }: { services: Services }) {
  const { host, tasks } = services;
  const [tab, setTab] = useState<TabName>("Review");
  const { running } = useStore(tasks);
  const theme = useTheme(host);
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
          <TabStrip
            names={Object.keys(TABS) as TabName[]}
            selected={tab}
            locked={running !== undefined}
            onSelect={open}
          />
        </nav>
        <main>
          <h1 className="pane-unseen">Losscost</h1>
          <div className="pane-panel" role="tabpanel" aria-label={tab}>
            <SafetyNet key={tab}>
              <LoadedTab name={tab} openTab={open} />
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
