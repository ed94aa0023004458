import { basename } from "node:path";
import { run } from "../../backends/tty/index.js";
import { effect } from "../../state/reactive.js";
import type { Child } from "../../view/mount/element.js";
import { type Flags, portOf } from "../command.js";
import type { DEV_FLAGS } from "../commands.js";
import { describeError } from "../errors.js";
import { Failure } from "../failure.js";
import { DevApp } from "./dev-app.js";
import { openProject } from "./project.js";

export async function dev(file: string, flags: Flags<typeof DEV_FLAGS>): Promise<void> {
  const { web = false } = flags;
  const port = portOf("port", flags.port);
  const project = await openProject(file);
  const App = (): Child => <DevApp project={project} web={web} />;
  const firstError = project.error.peek();
  if (firstError instanceof Failure) throw firstError;
  if (!web) {
    if (!process.stdout.isTTY) throw new Failure("dev needs a terminal, or --web.");
    await run(App);
    return;
  }

  const [{ serve }, { randomToken }] = await Promise.all([import("../../serve/web/index.js"), import("../serve.js")]);
  const server = await serve(App, { port, auth: { token: randomToken() }, title: basename(file), maxFps: 60 });
  process.stdout.write(
    `Open ${server.url}\nIt reloads when you save. F12 opens the inspector, and Ctrl+C here stops it.\n`,
  );
  effect(() => project.error.value && process.stderr.write(`${describeError(project.error.value)}\n`));
  await server.closed;
}
