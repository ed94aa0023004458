import { builtin } from "../builtin.js";
import { resolvePeer } from "../peer.js";
import { endWithThisProcess } from "./children.js";

/** Runs a script in a new Node process. Its argument is the file of an optional package, which `purpose` needs. */
export function startProcess(
  script: string,
  peer: string,
  purpose: string,
): { ask(message: unknown): Promise<unknown>; close(): void } {
  const child = builtin("child_process").spawn(process.execPath, ["-e", script, resolvePeer(peer, purpose)], {
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    serialization: "advanced",
    // The app's own options, such as those for loaders, would only slow the start.
    env: { ...process.env, NODE_OPTIONS: "", ELECTRON_RUN_AS_NODE: "1" },
    windowsHide: true,
  });
  endWithThisProcess(child);
  let fail: ((error: Error) => void) | undefined;
  child
    .on("error", (error) => fail?.(error))
    .on("exit", () => fail?.(new Error(`${peer} stopped while it read the file`)));
  return {
    ask: (message) =>
      new Promise((resolve, reject) => {
        fail = reject;
        child.once("message", resolve).send(message as object);
      }),
    close: () => void child.kill("SIGKILL"),
  };
}
