import type { Host } from "../../src/hosts/host";
import type { Calculator } from "../calculator/calculator";
import type { Tasks } from "./tasks";

/** What every tab works with. */
export interface Services {
  host: Host;
  tasks: Tasks;
  calculator: Calculator;
}
