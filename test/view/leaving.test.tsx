import { batch, ErrorBoundary, effect, For, Match, Show, Switch, signal, Text } from "triptych-ui";
import { describe, expect, test } from "vitest";
import { show } from "../support/draw.js";

/** Records by id, and their order in a signal of its own, as a normalised store keeps them. */
function store() {
  const records = signal({ a: "alpha", b: "beta", c: "gamma" });
  const ids = signal(["a", "b", "c"]);
  const missed = [];
  const name = (id) => {
    if (!(id in records.value)) missed.push(id);
    return records.value[id].toLowerCase();
  };
  const dropId = () => (ids.value = ids.value.filter((id) => id !== "a"));
  const dropRecord = () => (records.value = { b: "beta", c: "gamma" });
  return { records, ids, missed, name, dropId, dropRecord, row: (id) => <Text>{() => name(id)}</Text> };
}

function Watcher({ read }) {
  effect(() => void read());
  return null;
}

const views = {
  For: ({ ids, row }) => <For each={ids}>{row}</For>,
  "For with a key": ({ ids, name }) => <For each={ids} key={name} children={(id) => () => name(id.value)} />,
  "an effect in For": ({ ids, name }) => <For each={ids}>{(id) => <Watcher read={() => name(id)} />}</For>,
  Show: ({ ids, row }) => <Show when={() => ids.value.includes("a")}>{row("a")}</Show>,
  "Show in a Text": ({ ids, row }) => <Text children={<Show when={() => ids.value.includes("a")}>{row("a")}</Show>} />,
  Switch: ({ ids, row }) => <Switch children={<Match when={() => ids.value.includes("a")}>{row("a")}</Match>} />,
  "a function":
    ({ ids, row }) =>
    () =>
      ids.value.map(row),
};

const orders = {
  "ids first, in a batch": ({ dropId, dropRecord }) => batch(() => [dropId(), dropRecord()]),
  "records first, in a batch": ({ dropId, dropRecord }) => batch(() => [dropRecord(), dropId()]),
  "ids first": ({ dropId, dropRecord }) => [dropId(), dropRecord()],
  "after another change in the frame": ({ ids, dropId, dropRecord }) => {
    ids.value = ["b", "a", "c"];
    batch(() => [dropId(), dropRecord()]);
  },
};

describe.each(Object.keys(views))("deleting a record under %s", (kind) => {
  test.each(Object.keys(orders))("%s, nothing reads it", async (order) => {
    const data = store();
    const ui = await show(views[kind](data));
    orders[order](data);
    expect(ui.text()).not.toContain("alpha");
    expect(data.missed).toEqual([]);
    ui.dispose();
  });

  test("records first and with no batch, the app goes on", async () => {
    const data = store();
    const ui = await show(views[kind](data));
    data.dropRecord();
    data.dropId();
    await ui.idle();
    expect(ui.text()).not.toContain("alpha");
    ui.dispose();
  });

  test("an id that stays without its record is an error", async () => {
    const data = store();
    const ui = await show(<ErrorBoundary fallback={(error) => error.name}>{views[kind](data)}</ErrorBoundary>);
    data.dropRecord();
    expect(ui.text()).toBe("TypeError");
    ui.dispose();
  });
});

test("an id may be listed just before its record is stored, but not for long", async () => {
  const { ids, records, name } = store();
  const ui = await show(<For each={ids}>{name}</For>);
  ids.value = ["d", "b"];
  records.value = { ...records.value, d: "delta" } as never;
  expect(ui.text()).toBe("delta\nbeta");
  ids.value = ["e"];
  expect(() => ui.text()).toThrow("toLowerCase");
});

test("an effect that throws is reported even if it then runs again without fault", async () => {
  const job = signal(false);
  const run = () => {
    if (!job.value) return;
    job.value = false;
    throw new Error("failed");
  };
  const ui = await show(<ErrorBoundary fallback={(error) => error.message} children={<Watcher read={run} />} />);
  job.value = true;
  expect(ui.text()).toBe("failed");
});
