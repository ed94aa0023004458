import { run } from "triptych-ui/tty";
import Counter from "./app.js";

run(Counter);
