import nodeModule from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";
import { builtin } from "../../platform/builtin.js";
import type { Component } from "../../view/mount/element.js";
import { Failure } from "../failure.js";

/** The absolute path of an app file, which must exist. */
export function appPath(file: string): string {
  const found = builtin("fs").statSync(file, { throwIfNoEntry: false });
  if (!found) throw new Failure(`${file} does not exist.`);
  if (!found.isFile()) throw new Failure(`${file} is a folder. Name the app's file, such as ${file}/app.tsx.`);
  return resolve(file);
}

export const noDefaultExport = (file: string): Failure =>
  new Failure(
    `${file} has no default export that is a component. Write: export default function App() { … }, and leave the call of run to the command.`,
  );

async function portTo(onFile: (path: string) => void): Promise<MessagePort> {
  const { MessageChannel } = await import("node:worker_threads");
  const { port1, port2 } = new MessageChannel();
  port1.on("message", onFile).unref();
  return port2;
}

async function installHooks(port: MessagePort | undefined): Promise<void> {
  const url = new URL("./cli-hooks.js", import.meta.url).href;
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => void };
  if (registerHooks) {
    const hooks: typeof import("./hooks.js") = await import(url);
    hooks.initialize(port);
    registerHooks(hooks);
  } else if (nodeModule.register) nodeModule.register(url, { data: port, transferList: port ? [port] : [] });
  else throw new Failure("Loading TSX needs Node 20.6 or later.");
}

interface AppModule {
  readonly default?: unknown;
}

/** Gives a function that imports a file, with all of the app's own files run afresh each time. */
export async function moduleLoader(file: string, onFile?: (path: string) => void): Promise<() => Promise<AppModule>> {
  const url = pathToFileURL(appPath(file)).href;
  await installHooks(onFile && (await portTo(onFile)));
  let loads = 0;
  return () => import(`${url}?load=${++loads}`);
}

export function componentOf({ default: App }: AppModule, file: string): Component {
  if (typeof App === "function") return App as Component;
  throw noDefaultExport(file);
}

/** Gives a function that loads an app afresh. `onFile` is for `dev`: it hears of each of the app's files, and their JSX is traced. */
export async function appLoader(file: string, onFile?: (path: string) => void): Promise<() => Promise<Component>> {
  const load = await moduleLoader(file, onFile);
  return async () => componentOf(await load(), file);
}

export const loadApp = async (file: string): Promise<Component> => (await appLoader(file))();
