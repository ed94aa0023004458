import { run } from "triptych-ui/tty";
import Languages from "./app.js";

run(Languages);
