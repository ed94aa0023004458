import { batch, computed, createHistory, signal } from "triptych-ui";
import { expect, test } from "vitest";

/** Undoes everything, and lists the values on the way. */
function unwind(history, ...signals) {
  const seen = [];
  while (history.canUndo.value) {
    history.undo();
    seen.push(signals.map((one) => one.value).join());
  }
  return seen;
}

test("a batch is one step, and a new change ends what could be redone", () => {
  const [a, b] = [signal(0), signal("x")];
  const history = createHistory([a, b]);
  a.value = 1;
  batch(() => ([a.value, b.value] = [2, "y"]));
  expect(unwind(history, a, b)).toEqual(["1,x", "0,x"]);
  history.redo();
  expect([a.value, history.canRedo.value]).toEqual([1, true]);
  b.value = "z";
  history.redo();
  expect([a.value, b.value, history.canRedo.value]).toEqual([1, "z", false]);
});

test("groups nest, survive a throw, and last as long as their promise", async () => {
  const a = signal(0);
  const history = createHistory([a]);
  history.group(() => [a.value++, history.group(() => a.value++), history.checkpoint(), a.value++]);
  expect(() => history.group(() => [a.value++, JSON.parse("{")])).toThrow();
  await history.group(async () => [a.value++, await null, a.value++]);
  a.value++;
  expect(unwind(history, a)).toEqual(["6", "4", "3", "0"]);
});

test("groups and undo work inside a batch, as in an event handler", () => {
  const a = signal(0);
  const history = createHistory([a]);
  batch(() => [a.value++, history.group(() => a.value++), a.value++, history.undo()]);
  expect(a.value).toBe(2);
  expect(unwind(history, a)).toEqual(["1", "0"]);
});

test("changes with one key merge until a checkpoint, and vanish if they come back to the start", () => {
  const a = signal(0);
  let key = "one";
  const history = createHistory([a], { mergeKey: () => key });
  a.value = 1;
  a.value = 2;
  history.checkpoint();
  a.value = 3;
  key = "two";
  a.value = 4;
  a.value = 3;
  expect(unwind(history, a)).toEqual(["2", "0"]);
});

test("the oldest steps go at the limit, and all at clear", () => {
  const a = signal(0);
  const history = createHistory([a], { limit: 2 });
  for (let count = 0; count < 5; count++) a.value++;
  expect(unwind(history, a)).toEqual(["4", "3"]);
  history.clear();
  expect([a.value, history.canRedo.value]).toEqual([3, false]);
});

test("what cannot be undone is refused", () => {
  expect(() => createHistory([computed(() => 1)])).toThrow("signals that can be written");
  expect(() => createHistory([], { limit: 0 })).toThrow("at least 1");
});
