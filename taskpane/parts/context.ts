import { createContext, useContext, useSyncExternalStore } from "react";
import type { Services } from "../state/services";
import type { Store } from "../state/store";

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useServices(): Services {
  const services = useContext(ServicesContext);
  if (!services) throw new Error("This component must stand inside the pane.");
  return services;
}

export function useStore<State>(store: Store<State>): State {
  return useSyncExternalStore(store.subscribe, () => store.state);
}

export function useBusy(): boolean {
  const { tasks } = useServices();
  return useSyncExternalStore(tasks.subscribe, () => tasks.state.running !== undefined);
}

/** Makes a tab's state once for each pane, so that it outlasts a visit to another tab. */
export function keptState<State extends object>(make: (services: Services) => State): () => State {
  const kept = new WeakMap<Services, State>();
  return function useKeptState() {
    const services = useServices();
    const state = kept.get(services) ?? make(services);
    kept.set(services, state);
    return state;
  };
}
