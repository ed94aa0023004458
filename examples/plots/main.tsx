import { run } from "triptych-ui/tty";
import Plots from "./app.js";

await run(Plots);
