import type { ChildProcess } from "node:child_process";

const running = /* @__PURE__ */ new Set<ChildProcess>();

function killAll(): void {
  for (const child of running) child.kill("SIGKILL");
}

/** A child that is busy, or that waits for a server, would not notice that its pipes have closed. */
export function endWithThisProcess(child: ChildProcess): void {
  if (running.size === 0) process.on("exit", killAll);
  running.add(child);
  child.on("close", () => {
    running.delete(child);
    if (running.size === 0) process.off("exit", killAll);
  });
}
