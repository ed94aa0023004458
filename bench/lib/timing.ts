export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] as number;

/** How many milliseconds some work takes. */
export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The bytes of the heap that are in use. Node must be run with --expose-gc. */
export function liveHeap(): number {
  (globalThis.gc as () => void)();
  return process.memoryUsage().heapUsed;
}
