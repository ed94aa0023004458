import { createResource, signal } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";

function pending(key) {
  const calls = [];
  const resource = createResource(
    key,
    (id, abort) => new Promise((resolve, reject) => calls.push({ id, abort, resolve, reject })),
  );
  const state = async () => {
    await Promise.resolve();
    return [resource.data.value, resource.loading.value, resource.error.value?.message];
  };
  return { calls, resource, state };
}

test("an overtaken load is aborted, and its late result ignored", async () => {
  const key = signal(1);
  const { calls, state } = pending(key);
  expect(await state()).toEqual([undefined, true, undefined]);
  key.value = 2;
  expect(calls.map(({ id, abort }) => [id, abort.aborted])).toEqual([
    [1, true],
    [2, false],
  ]);
  calls[1].resolve("two");
  calls[0].resolve("one");
  expect(await state()).toEqual(["two", false, undefined]);
});

test("data outlives a reload and a failure, and a new load clears the error", async () => {
  const { calls, resource, state } = pending(0);
  calls[0].resolve("old");
  await state();
  resource.reload();
  expect(calls[0].abort.aborted).toBe(false);
  calls[1].reject("offline");
  expect(await state()).toEqual(["old", false, "offline"]);
  resource.reload();
  expect(await state()).toEqual(["old", true, undefined]);
});

test("cancelling is not an error", async () => {
  const { calls, resource, state } = pending("a");
  resource.cancel();
  calls[0].reject(calls[0].abort.reason);
  expect(await state()).toEqual([undefined, false, undefined]);
});

test("an undefined key loads nothing, and an equal key does not load again", async () => {
  const count = signal(0);
  const { calls, state } = pending(() => (count.value > 0 ? "some" : undefined));
  count.value = 1;
  count.value = 2;
  calls[0].resolve("x");
  await state();
  count.value = 0;
  expect([calls.length, await state()]).toEqual([1, [undefined, false, undefined]]);
});

test("a loader that returns or throws at once settles at once", () => {
  expect(createResource(() => 5).data.value).toBe(5);
  expect(createResource(() => JSON.parse("{")).error.value).toBeInstanceOf(SyntaxError);
});

test("removing the component aborts its load", async () => {
  let calls;
  const ui = await render(() => {
    calls = pending(1).calls;
  });
  ui.dispose();
  expect(calls[0].abort.aborted).toBe(true);
});

test("a test that waits for the app to be idle waits for a load, but not for one that was overtaken", async () => {
  const key = signal("never");
  const load = (name) => new Promise((resolve) => name === "soon" && setTimeout(resolve, 1, "done"));
  const ui = await render(() => createResource(key, load).data);
  key.value = "soon";
  await ui.idle();
  expect(ui.text()).toBe("done");
});
