import { type FileHandle, open, stat } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";

/** A frame may follow each piece, so large ones load a large file sooner. */
export const PIECE = 1024 * 1024;
const POLL_MS = 200;

/** The bytes of a file and then those that are added to it. If it is emptied or replaced, they start again. */
export async function* tail(path: string, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  let handle: FileHandle = await open(path);
  let position = 0;
  try {
    while (!signal.aborted) {
      const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(PIECE), 0, PIECE, position);
      position += bytesRead;
      if (bytesRead > 0) {
        yield buffer.subarray(0, bytesRead);
        continue;
      }
      // While a log is being rotated, there is no file at its path.
      const [held, named] = await Promise.all([handle.stat(), stat(path).catch(() => undefined)]);
      if (held.size < position) position = 0;
      else if (named && named.ino !== held.ino && held.size === position) {
        await handle.close();
        handle = await open(path);
        position = 0;
      } else await sleep(POLL_MS);
    }
  } finally {
    await handle.close();
  }
}
