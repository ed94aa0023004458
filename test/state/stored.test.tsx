import {
  bindField,
  createHistory,
  effect,
  memoryStore,
  Show,
  signal,
  storedSignal,
  Text,
  TextInput,
} from "triptych-ui";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { show } from "../support/draw.js";

let warn;
beforeEach(() => {
  warn = vi.spyOn(console, "warn").mockImplementation(() => {});
});
afterEach(() => warn.mockRestore());

/** A memory store that answers a turn later, and fails while `failure` is set. */
function slowStore() {
  const inner = memoryStore();
  const later =
    (method) =>
    async (...args) => {
      store.calls.push(method);
      await new Promise((resolve) => setImmediate(resolve));
      if (store.failure) throw store.failure;
      return inner[method](...args);
    };
  const store = { inner, calls: [], read: later("read"), update: later("update"), subscribe: inner.subscribe };
  return store;
}

test("signals of one key share the default store, at once", async () => {
  const key = `default-${Math.random()}`;
  const [first, second, other] = [storedSignal(key, 1), storedSignal(key, 1), storedSignal(`${key}!`, 1)];
  first.value = 2;
  expect([second.value, other.value]).toEqual([2, 1]);
  const updated = second.update((count) => count + 1);
  expect(first.value).toBe(3);
  expect(await updated).toBe(3);
});

test("it has the initial value until the store answers, and never stores that", async () => {
  const store = slowStore();
  store.inner.update("kept", () => '{"a":1}');
  const [kept, fresh] = [storedSignal("kept", {}, { store }), storedSignal("fresh", [0], { store })];
  expect(kept.value).toEqual({});
  await Promise.all([kept.ready, fresh.ready]);
  expect([kept.value, fresh.value, store.inner.read("fresh")]).toEqual([{ a: 1 }, [0], undefined]);
});

test("updates start from the stored value, keep their order, and share one request", async () => {
  const store = slowStore();
  store.inner.update("count", () => "10");
  const count = storedSignal("count", 0, { store });
  const results = await Promise.all(Array.from({ length: 100 }, () => count.update((value) => value + 1)));
  expect(results).toEqual(Array.from({ length: 100 }, (_, index) => 11 + index));
  expect(store.calls.filter((call) => call === "update")).toHaveLength(1);
});

test("an update that throws fails alone, and one that mutates harms no other value", async () => {
  const initial = [];
  const list = storedSignal("list", initial, { store: slowStore() });
  const push = (item) => list.update((items) => (items.push(item) ? items : items));
  const results = await Promise.allSettled([push("a"), list.update(() => JSON.parse("{")), push("b")]);
  expect(results.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
  expect([list.value, initial]).toEqual([["a", "b"], []]);
});

test("an assignment shows at once, and an older answer never takes its place", async () => {
  const text = storedSignal("text", "", { store: slowStore() });
  const seen = [];
  const stop = effect(() => void seen.push(text.value));
  for (const next of ["a", "ab", "abc", "abcd"]) {
    text.value = next;
    await new Promise((resolve) => setImmediate(resolve));
  }
  await text.update((value) => value);
  stop();
  expect(seen).toEqual(["", "a", "ab", "abc", "abcd"]);
});

test("a write that fails says so, and the last stored value comes back", async () => {
  const store = slowStore();
  const count = storedSignal("count", 0, { store });
  await count.update(() => 5);
  await count.update((value) => value);
  store.failure = new Error("The disk is full.");
  count.value = 6;
  expect(count.value).toBe(6);
  // Nobody awaits this one, and it is no unhandled rejection.
  count.update(() => 7);
  await expect(count.update(() => 8)).rejects.toThrow("The disk is full.");
  expect([count.value, count.error.value.message]).toEqual([5, "The disk is full."]);
  expect(warn.mock.calls).toEqual([['The stored signal "count" could not be written. The disk is full.']]);
  store.failure = undefined;
  await count.update((value) => value + 1);
  expect([count.value, count.error.value]).toEqual([6, undefined]);
});

test("what is not JSON in the store is left alone, and the signal recovers when it is mended", async () => {
  const store = memoryStore();
  store.update("count", () => "{broken");
  const count = storedSignal("count", 0, { store });
  await expect(count.ready).rejects.toThrow('What is stored under "count" is not JSON');
  count.value = 1;
  expect([count.value, store.read("count")]).toEqual([0, "{broken"]);
  store.update("count", () => "4");
  await count.ready;
  expect([count.value, count.error.value]).toEqual([4, undefined]);
});

test.each([
  [undefined, "the value is undefined"],
  [{ due: new Date(0) }, '"due" is of type Date'],
  [[1, Number.NaN], '"1" is NaN'],
  [[undefined], '"0" is undefined'],
  [new Map(), "the value is of type Map"],
  [{ big: 1n }, '"big" is of type BigInt'],
  [Promise.resolve(1), "the value is of type Promise"],
])("it refuses what JSON would change: %#", async (value, message) => {
  const stored = storedSignal("data", { optional: undefined }, { store: memoryStore() });
  expect(() => storedSignal("data", value)).toThrow(message);
  expect(() => (stored.value = value)).toThrow(message);
  await expect(stored.update(() => value)).rejects.toThrow(message);
});

test("a wrong key or store is named", () => {
  expect(() => storedSignal("", 0)).toThrow("The key of storedSignal");
  expect(() => storedSignal("a", 0, { store: "state.json" })).toThrow("The store of storedSignal");
});

test("controls, bindings and undo take it like any signal, and the harness waits for it", async () => {
  const store = slowStore();
  store.inner.update("user", () => '{"name":"A"}');
  const Form = () => <TextInput autoFocus value={bindField(storedSignal("user", { name: "" }, { store }), "name")} />;
  const ui = await show(<Form />);
  await ui.idle();
  expect(ui.text()).toContain("A");
  ui.press("end");
  ui.type("da");
  await ui.idle();
  expect(store.inner.read("user")).toBe('{"name":"Ada"}');

  const list = storedSignal("list", [], { store });
  const history = createHistory([list]);
  list.value = [1];
  await list.update((value) => value);
  history.undo();
  expect([await list.update((value) => value), history.canUndo.value]).toEqual([[], false]);
});

test("components share one subscription, which ends with the last of them, and a late write is kept", async () => {
  const inner = memoryStore();
  const unsubscribe = vi.fn();
  const store = { ...inner, subscribe: vi.fn(() => unsubscribe) };
  const shown = signal(true);
  let count;
  const Count = () => {
    count = storedSignal("count", 0, { store });
    return <Text>{count}</Text>;
  };
  await show(
    <Show when={shown}>
      <Count />
      <Count />
    </Show>,
  );
  expect([store.subscribe.mock.calls.length, unsubscribe.mock.calls.length]).toEqual([1, 0]);
  shown.value = false;
  expect(unsubscribe).toHaveBeenCalledOnce();
  await count.update((value) => value + 1);
  expect(inner.read("count")).toBe("1");
  expect(unsubscribe).toHaveBeenCalledTimes(store.subscribe.mock.calls.length);
});

test("an effect may write to the signal that it follows", async () => {
  const count = storedSignal("count", 0, { store: memoryStore() });
  const stop = effect(() => {
    if (count.value > 3) count.value = 3;
  });
  await count.update(() => 9);
  stop();
  expect(await count.update((value) => value)).toBe(3);
});
