import type { Readable } from "node:stream";

/** A pipe has these, and a file does not. */
type Input = Readable & { ref?(): void; unref?(): void };

/** The last read of each stream, so that questions which are asked together get their lines in order. */
const reads = new WeakMap<Input, Promise<unknown>>();

/** Resolves when a stream has more to give, or has ended. */
function readable(input: Input): Promise<void> {
  const events = ["readable", "end", "error", "close"];
  return new Promise((resolve) => {
    const wake = (): void => {
      for (const event of events) input.off(event, wake);
      resolve();
    };
    for (const event of events) input.on(event, wake);
  });
}

async function nextLine(input: Input): Promise<string | undefined> {
  const parts: Buffer[] = [];
  const line = (): string =>
    Buffer.concat(parts)
      .toString()
      .replace(/^\uFEFF|\r$/g, "");
  while (input.readable) {
    const chunk: Buffer | string | null = input.read();
    if (chunk === null) {
      await readable(input);
      continue;
    }
    const bytes = Buffer.from(chunk);
    const end = bytes.indexOf("\n");
    parts.push(end < 0 ? bytes : bytes.subarray(0, end));
    if (end < 0) continue;
    if (end + 1 < bytes.length) input.unshift(bytes.subarray(end + 1));
    return line();
  }
  return parts.length > 0 ? line() : undefined;
}

/** The next line of a stream, or undefined at its end. What follows the line is left in the stream for the program. */
export function readLine(input: Input): Promise<string | undefined> {
  const line = (reads.get(input) ?? Promise.resolve()).then(async () => {
    input.ref?.();
    const text = await nextLine(input);
    // A pipe that its writer keeps open must not keep the process alive, until the program reads from it itself.
    input.unref?.();
    input.off("newListener", holdOpen).on("newListener", holdOpen);
    return text;
  });
  reads.set(input, line);
  return line;
}

function holdOpen(this: Input, event: string): void {
  if (event === "data" || event === "readable") this.ref?.();
}
