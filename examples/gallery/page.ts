import { bytes, type Meter, percent, type Reading, type Source } from "../dashboard/source.js";

/** A frame this long fills its meter: 20 a second. */
const SLOW_FRAME_MS = 50;
/** Frames that take longer than each of these are counted. */
const LIMITS = [18, 25, 35, 50, 100, 250];
const KEPT_FRAMES = 300;

const milliseconds = (value: number): string => `${value.toFixed(1)} ms`;

/** Only Chromium tells a page its memory. */
function memory(): Meter {
  const heap = (performance as { memory?: { usedJSHeapSize: number; totalJSHeapSize: number } }).memory;
  if (!heap) return { label: "Memory", share: 0, text: "unknown" };
  const { usedJSHeapSize: used, totalJSHeapSize: total } = heap;
  return { label: "Memory", share: used / total, text: bytes(used) };
}

function resources(): Reading["rows"] {
  const entries = ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type));
  return (entries as PerformanceResourceTiming[]).map(({ name, duration, decodedBodySize }, index) => [
    index + 1,
    new URL(name).pathname.split("/").at(-1) || "index.html",
    duration,
    decodedBodySize,
  ]);
}

/** This page's frame times, memory and downloads. It watches frames until `signal` aborts. */
export function page(signal: AbortSignal): Source {
  const frames: number[] = [];
  let unread = 0;
  let last: number | undefined;
  const onFrame = (now: number): void => {
    if (last !== undefined) {
      if (frames.push(now - last) > KEPT_FRAMES) frames.shift();
      unread++;
    }
    last = now;
    if (!signal.aborted) requestAnimationFrame(onFrame);
  };
  requestAnimationFrame(onFrame);
  // A hidden page gets no frames, which is not one long frame.
  document.addEventListener("visibilitychange", () => (last = undefined), { signal });

  const read = (): Reading => {
    const recent = frames.slice(-Math.max(1, unread));
    unread = 0;
    const mean = recent.reduce((sum, time) => sum + time, 0) / recent.length || 0;
    const meter = (label: string, time: number): Meter => ({
      label,
      share: Math.min(1, time / SLOW_FRAME_MS),
      text: milliseconds(time),
    });
    return {
      status: mean > 0 ? `${Math.round(1000 / mean)} frames a second` : "waiting for a frame",
      headlines: [meter("Frame time", mean), memory(), meter("Worst frame", Math.max(0, ...recent))],
      parts: LIMITS.map((limit) => {
        const share = frames.filter((time) => time > limit).length / frames.length || 0;
        return { label: `${limit} ms`.padStart(6), share, text: percent(share) };
      }),
      rows: resources(),
    };
  };

  return {
    name: "This page",
    partsTitle: "Frames longer than",
    rowsTitle: "Downloads",
    columns: [
      { label: "#", width: 3, format: String },
      { label: "File" },
      { label: "Time", width: 10, format: milliseconds },
      { label: "Size", width: 9, format: bytes },
    ],
    sortBy: 3,
    read,
  };
}
