import type { MediaService } from "../../app/media.js";
import { builtin } from "../builtin.js";

/** Gives a script the globals of a web worker. */
const WORKER_GLOBALS = `{
  const { parentPort } = require("node:worker_threads");
  globalThis.postMessage = (message, transfer) => parentPort.postMessage(message, transfer);
  parentPort.on("message", (data) => globalThis.onmessage({ data }));
}`;

const startWorker: MediaService["startWorker"] = (script) => {
  // The process's own flags, such as those for loaders, would only slow the thread's start or change how it reads the script.
  const worker = new (builtin("worker_threads").Worker)(WORKER_GLOBALS + script, { eval: true, execArgv: [] });
  let fail: ((error: Error) => void) | undefined;
  worker.on("error", (error) => fail?.(error)).on("exit", () => fail?.(new Error("the decoder's thread ended")));
  return {
    ask: (message) =>
      new Promise((resolve, reject) => {
        fail = reject;
        worker.once("message", resolve).postMessage(message);
      }),
    close: () => void worker.terminate(),
  };
};

/** Files, URLs and ffmpeg. Their code loads on first use. */
export const nodeMedia: MediaService = {
  read(src, maxBytes) {
    const controller = new AbortController();
    const bytes = import("./read-source.js").then(({ readSource }) => readSource(src, maxBytes, controller.signal));
    return { bytes, cancel: () => controller.abort() };
  },
  openVideo: async (src, signal) => (await import("./ffmpeg.js")).openVideo(src, signal),
  startWorker,
  startProcess: async (...args) => (await import("./helper-process.js")).startProcess(...args),
  ffmpeg: () => import("./ffmpeg-tool.js"),
  exists: (path) => builtin("fs").existsSync(path),
};
