import type { Child } from "triptych-ui";
import { Dashboard } from "./dashboard.js";
import { simulated } from "./simulated.js";

export default function SimulatedDashboard(): Child {
  return <Dashboard source={simulated()} />;
}
