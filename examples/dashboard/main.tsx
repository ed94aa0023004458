import { run } from "triptych-ui/tty";
import { Dashboard } from "./dashboard.js";
import { machine } from "./machine.js";

await run(() => <Dashboard source={machine()} />);
