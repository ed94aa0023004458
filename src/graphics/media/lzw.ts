const MOST_CODES = 4096;

/**
 * Unpacks up to `count` palette indexes from the blocks of a GIF frame. omggif's unpacking cannot serve, because it does
 * not check that a code is in its table: a few damaged bytes make it loop for ever. It also prints to the console, and
 * so over the app, where a frame is too short or too long. `gif-library.slow.test.ts` shows both.
 */
export function unpack(bytes: Uint8Array, start: number, count: number): Uint8Array {
  const least = bytes[start] as number;
  if (!(least >= 1 && least <= 8)) throw new Error("a frame has a bad code size");
  const clear = 1 << least;
  const out = new Uint8Array(count);
  // Every entry of the table is a stretch of what has been written already.
  const [starts, lengths] = [new Int32Array(MOST_CODES), new Int32Array(MOST_CODES)];
  let [at, blockEnd, bits, held] = [start + 1, start + 1, 0, 0];
  let [size, next, written, previous] = [least + 1, clear + 2, 0, -1];

  while (written < count) {
    while (held < size) {
      if (at === blockEnd) blockEnd += (bytes[at++] ?? 0) + 1;
      if (at === blockEnd) throw new Error("a frame is cut short");
      bits |= (bytes[at++] as number) << held;
      held += 8;
    }
    const code = bits & ((1 << size) - 1);
    bits >>= size;
    held -= size;
    if (code === clear) {
      [size, next, previous] = [least + 1, clear + 2, -1];
      continue;
    }
    if (previous >= 0 && next < MOST_CODES) {
      starts[next] = previous;
      lengths[next++] = written - previous + 1;
      if (next === 1 << size && next < MOST_CODES) size++;
    }
    if (code === clear + 1 || code >= next) throw new Error("a frame has a bad code");
    previous = written;
    if (code < clear) out[written++] = code;
    else {
      const from = starts[code] as number;
      for (let step = 0; step < (lengths[code] as number); step++) out[written++] = out[from + step] as number;
    }
  }
  return out;
}
