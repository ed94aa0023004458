import { run } from "triptych-ui/tty";
import Widgets from "./app.js";

await run(Widgets);
