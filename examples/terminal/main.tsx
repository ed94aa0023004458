import { Terminal } from "triptych-ui/node";
import { run } from "triptych-ui/tty";
import SplitTerminal from "./app.js";

await run(() => <SplitTerminal Pane={Terminal} />);
