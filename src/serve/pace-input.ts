import type { Duplex } from "node:stream";

const SLICE = 4096;
/** A client that has been quiet may send this many milliseconds' worth at once. */
const BURST_MS = 1000;

/**
 * Takes over when a socket's `data` listeners get its bytes, so that the limit covers all that a protocol can carry.
 * What is not read yet waits in the kernel, and TCP slows the sender. Reading waits:
 * - to keep to the rate;
 * - for as long as the last slice took to handle, so that no client has more than half of the process;
 * - while the client is not taking our output, or the answers to its requests would pile up;
 * - while `isHeld` returns true. Call the returned function once it no longer does.
 */
export function paceInput(
  socket: Duplex,
  bytesPerSecond: number,
  afterRead: () => void,
  isHeld: () => boolean = () => false,
): () => void {
  let paidUpTo = -Infinity;
  let readyAt = 0;
  let timer: NodeJS.Timeout | undefined;

  const resume = (): void => {
    timer = undefined;
    pump();
  };
  const pump = (): void => {
    while (!timer && !socket.destroyed && !socket.writableNeedDrain && !isHeld()) {
      const start = performance.now();
      if (start < readyAt && socket.readableLength > 0) {
        timer = setTimeout(resume, readyAt - start);
        return;
      }
      // While there is a `readable` listener, `data` is emitted only by `read`.
      const slice: Buffer | null = socket.read(Math.min(SLICE, bytesPerSecond, socket.readableLength) || undefined);
      if (!slice) return;
      const end = performance.now();
      paidUpTo = Math.max(paidUpTo, start - BURST_MS) + (slice.length * 1000) / bytesPerSecond;
      readyAt = Math.max(paidUpTo, end + (end - start));
      afterRead();
    }
  };
  socket.on("readable", pump);
  socket.on("drain", pump);
  socket.once("close", () => clearTimeout(timer));
  // This may be called from inside a read, which has to finish first.
  return () => queueMicrotask(pump);
}
