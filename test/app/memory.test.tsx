import { Box, For, Show, signal, Text, useInterval, useKeys } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

/** How much the heap grows over 90,000 steps, after 10,000 have filled every cache. */
function growth(ui, step) {
  const heapAfter = (from, to) => {
    for (let n = from; n < to; n++) {
      step(n);
      ui.flush();
    }
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const before = heapAfter(0, 10_000);
  return heapAfter(10_000, 100_000) - before;
}

// Any leak keeps more than 16 bytes a step.
const LEVEL = 90_000 * 16;

test("the heap levels off over 100,000 different strings, colours and links", async () => {
  const n = signal(0);
  const cluster = () =>
    `${String.fromCodePoint(0x4e00 + (n.value % 20_000))}${String.fromCharCode(0x300 + (n.value % 7))}`;
  const ui = await show(
    <Text color={() => `#${n.value.toString(16).padStart(6, "0")}`} href={() => `x:${n}`}>
      {n} {cluster}
    </Text>,
  );
  expect(growth(ui, (next) => (n.value = next))).toBeLessThan(LEVEL);
});

test("the heap levels off over 100,000 mounts and unmounts", async () => {
  const n = signal(0);
  const Busy = () => {
    useKeys({ a() {} });
    useInterval(() => {}, 10);
    return (
      <Box position="fixed" autoFocus trapFocus caret={{ x: 0, y: 0 }} width={() => n.value % 5}>
        {n}
      </Box>
    );
  };
  const ui = await show(
    <>
      <For each={() => [n.value]}>{() => <Busy />}</For>
      <Show when={() => n.value % 2}>odd</Show>
    </>,
  );
  expect(growth(ui, (next) => (n.value = next))).toBeLessThan(LEVEL);
  expect(ui.clock.pending).toBe(1);
});
