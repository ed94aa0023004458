import { run } from "triptych-ui/tty";
import Tasks from "./app.js";

await run(Tasks, { mode: "inline" });
