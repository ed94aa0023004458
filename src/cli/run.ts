import { run, runs } from "../backends/tty/run.js";
import { componentOf, moduleLoader } from "./load/load-app.js";

/** Runs the app that a file exports. A file that calls `run` itself is a whole program, and ends as it would under Node. */
export async function runFile(file: string, inline: boolean | undefined): Promise<void> {
  const load = await moduleLoader(file);
  const loaded = await load();
  if (runs.started > 0) await new Promise((resolve) => process.once("beforeExit", resolve));
  else await run(componentOf(loaded, file), { mode: inline ? "inline" : "fullscreen" });
}
