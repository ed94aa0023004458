import fc from "fast-check";
import { batch, For, List, Log, Row, ScrollView, signal, Table, Text, TextInput, Tree } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../../support/draw.js";
import { lines, numbers } from "./support.js";

const RUNS = Number(process.env.TRIPTYCH_RUNS ?? 20);
const place = fc.nat(999);
const step = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields });
const order = fc.constantFrom("items first", "records first", "items first, batched", "records first, batched");
const change = fc.oneof(
  step("insert", { place, count: fc.integer({ min: 1, max: 12 }) }),
  step("remove", { place, count: fc.integer({ min: 1, max: 4 }), order }),
  step("removeCurrent", { order }),
  step("roll", { order }),
  step("move", { place, to: place }),
  step("reverse"),
  step("refresh", { bump: fc.boolean() }),
  step("disable", { place }),
  step("disableCurrent"),
);
const keys = ["up", "down", "down", "pageup", "pagedown", "home", "end", "space", "ctrl+a", "left", "right"];
const steps = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: step("key", { key: fc.constantFrom(...keys) }) },
    { weight: 3, arbitrary: step("wheel", { by: fc.integer({ min: -25, max: 25 }) }) },
    { weight: 2, arbitrary: step("type", { place }) },
    { weight: 8, arbitrary: step("change", { changes: fc.array(change, { minLength: 1, maxLength: 1 }) }) },
    { weight: 2, arbitrary: step("change", { changes: fc.array(change, { minLength: 2, maxLength: 3 }) }) },
    { weight: 1, arbitrary: step("change", { changes: fc.tuple(step("empty", { order })) }) },
    { weight: 2, arbitrary: step("resize", { rows: fc.integer({ min: 4, max: 12 }) }) },
    { weight: 1, arbitrary: step("index", { index: fc.constantFrom(Number.NaN, 2.5, Infinity, 7) }) },
  ),
  { minLength: 10, maxLength: 40 },
);

/** Items, and a record for each that its row looks up. Ids from 1000 up are children in the tree. */
class Store {
  items = signal([]);
  records = signal({});
  disabled = signal(new Set());
  expanded = signal([]);
  missed = [];
  next = 0;

  constructor(count) {
    this.insert({ place: 0, count });
  }

  nameOf = (id) => {
    if (!(id in this.records.value)) this.missed.push(id);
    return this.records.value[id].name;
  };

  write(items, order = "records first") {
    const ids = items.flatMap(({ id, children = [] }) => [id, ...children.map((child) => child.id)]);
    const writes = [
      () => (this.items.value = items),
      () => (this.records.value = Object.fromEntries(ids.map((id) => [id, { name: `#${id}` }]))),
    ];
    if (order.startsWith("records")) writes.reverse();
    const missed = this.missed.length;
    if (order.endsWith("batched")) batch(() => writes.map((write) => write()));
    else for (const write of writes) write();
    // Between two writes with no batch, a row that is still listed does find its record gone.
    if (order === "records first") this.missed.length = missed;
  }

  fresh(count) {
    return numbers(count).map(() => {
      const id = this.next++;
      return {
        id,
        version: 0,
        children: id % 3 === 0 ? [0, 1].map((n) => ({ id: 1000 + 2 * id + n, version: 0 })) : undefined,
      };
    });
  }

  at(place) {
    return place % (this.items.value.length + 1);
  }

  insert({ place, count }) {
    this.write(this.items.value.toSpliced(this.at(place), 0, ...this.fresh(count)));
  }

  remove({ place, count, order }) {
    this.write(this.items.value.toSpliced(this.at(place), count), order);
  }

  removeCurrent({ order }, current) {
    this.write(
      this.items.value.filter(({ id }) => id !== current),
      order,
    );
  }

  roll({ order }) {
    this.write([...this.items.value.slice(1), ...this.fresh(1)], order === "items first" ? `${order}, batched` : order);
  }

  move({ place, to }) {
    const items = [...this.items.value];
    items.splice(this.at(to), 0, ...items.splice(this.at(place), 1));
    this.write(items);
  }

  reverse() {
    this.write(this.items.value.toReversed());
  }

  refresh({ bump }) {
    const copy = (item) => ({ ...item, version: item.version + Number(bump), children: item.children?.map(copy) });
    this.write(this.items.value.map(copy));
  }

  disable({ place }) {
    this.disableCurrent({}, this.items.value[this.at(place)]?.id);
  }

  disableCurrent(_, id) {
    const disabled = new Set(this.disabled.value);
    if (!disabled.delete(id)) disabled.add(id);
    this.disabled.value = disabled;
  }

  empty({ order }) {
    this.write([], order);
  }
}

const heightOf = (id, tall) => (tall ? 1 + (id % 4 === 1 ? 2 : 0) + (id % 11 === 5 ? 13 : 0) : 1);

function mount(kind, store, { multiple, tall }, state) {
  const text =
    ({ id, version }) =>
    () =>
      numbers(heightOf(id, tall))
        .map((line) => `${store.nameOf(id)}.${line}v${version}`)
        .join("\n");
  const field = ({ id }) => <TextInput id={`field ${id}`} width={6} height={1} />;
  const row = (item) => (
    <Row>
      <Text width={14}>{text(item)}</Text>
      {field(item)}
    </Row>
  );
  const common = { id: "widget", autoFocus: true, height: "100%" };
  const keyed = { ...common, items: store.items, key: ({ id }) => id };
  const selecting = {
    ...keyed,
    multiple,
    value: multiple ? state.marks : state.value,
    activeIndex: state.index,
    isDisabled: ({ id }) => store.disabled.value.has(id),
    onChange: (item) => (state.told = multiple ? undefined : item.id),
    onActiveChange: (item) => (state.active = item),
  };
  const columns = () => [
    { title: "A", width: 14, value: ({ id }) => store.nameOf(id), render: (item) => <Text>{text(item)}</Text> },
    { title: `${store.items.value.length} B`, id: "B", width: 6, render: field },
  ];
  return {
    List: () => <List {...selecting}>{row}</List>,
    Table: () => <Table {...selecting} columns={columns} />,
    Tree: () => (
      <Tree {...selecting} expanded={store.expanded} childrenOf={({ children }) => children} children={row} />
    ),
    Log: () => <Log {...keyed} follow={false} children={row} />,
    ScrollView: () => (
      <ScrollView {...common}>
        <For each={store.items} key={({ id }) => id}>
          {(item) => <Row children={[<Text width={14}>{() => text(item.value)()}</Text>, field(item.peek())]} />}
        </For>
      </ScrollView>
    ),
  }[kind]();
}

async function run(kind, options, count, script) {
  const store = new Store(count);
  const state = { value: signal(undefined), marks: signal([]), index: signal(0), told: undefined, active: undefined };
  const hasCursor = ["List", "Table", "Tree"].includes(kind);
  const header = kind === "Table" ? 2 : 0;
  let screenRows = 8;
  const ui = await show(mount(kind, store, options, state), 40, screenRows);
  const listed = () =>
    store.items.value.flatMap((item) =>
      kind === "Tree" && store.expanded.value.includes(item.id) ? [item, ...(item.children ?? [])] : [item],
    );
  const isEnabled = (id) => !hasCursor || !store.disabled.value.has(id);
  const fields = () => new Map(ui.getAllByRole("textbox").map((view) => [Number(view.id?.slice(6)), view]));
  const typed = (view) => view.attributes.valueText;
  const look = () => {
    const items = listed();
    const shown = lines(ui).flatMap((line) => /#\d+\.\d+v\d+/.exec(line) ?? []);
    const all = items.flatMap(({ id, version }) =>
      numbers(heightOf(id, options.tall)).map((n) => `#${id}.${n}v${version}`),
    );
    const idsShown = [...new Set(shown.map((line) => Number.parseInt(line.slice(1), 10)))];
    const height = screenRows - header;
    const isInSight = (id) =>
      shown.filter((line) => line.startsWith(`#${id}.`)).length === Math.min(height, heightOf(id, options.tall));
    const ids = items.map(({ id }) => id);
    const y = Math.max(0, all.indexOf(shown[0]));
    const views = items.length > 0 ? fields() : new Map();
    return { items, ids, shown, all, y, height, idsShown, isInSight, views, current: state.active?.id };
  };

  let marked = new Set();
  let typing: { id: number; view; text: string } | undefined;
  try {
    for (const action of script) {
      const before = look();
      state.told = before.current;
      const wasInRow = ui.focused?.role === "textbox";
      if (action.type === "key") {
        typing = undefined;
        ui.getById("widget").focus();
        ui.press(action.key);
        if (options.multiple && action.key === "space" && before.current !== undefined) {
          if (!marked.delete(before.current)) marked.add(before.current);
        } else if (options.multiple && action.key === "ctrl+a") {
          const isAll = before.ids.filter(isEnabled).every((id) => marked.has(id));
          marked = new Set(isAll ? [] : before.ids.filter((id) => isEnabled(id) || marked.has(id)));
        }
      } else if (action.type === "wheel") ui.scroll({ x: 6, y: header }, action.by);
      else if (action.type === "index") state.index.value = action.index;
      else if (action.type === "resize") {
        screenRows = action.rows;
        ui.resize(40, screenRows);
      } else if (action.type === "change") for (const each of action.changes) store[each.type](each, before.current);
      else {
        const id = before.idsShown.filter(isEnabled)[action.place % 3];
        const view = before.views.get(id);
        view?.focus();
        if (view) ui.type("x");
        if (view) typing = { id, view, text: typed(view) };
      }
      const now = look();
      const single = action.type === "change" && action.changes.length === 1 ? action.changes[0] : undefined;

      // No row read a record that had left, and the screen is one full stretch of the current items.
      expect(store.missed).toEqual([]);
      expect(now.shown).toEqual(now.all.slice(now.y, now.y + now.height));
      expect(now.shown.length).toBe(Math.min(now.all.length, now.height));

      // A row that stays in sight keeps its views, and a field keeps its focus and text wherever its row goes.
      if (action.type !== "change" || single) {
        for (const id of now.idsShown.filter((id) => before.idsShown.includes(id))) {
          expect(now.views.get(id) === before.views.get(id), `the views of ${id}`).toBe(true);
        }
      }
      // Focus waits for a field that is disabled, and an empty ScrollView is no Tab stop. Otherwise it is never lost.
      if (kind === "ScrollView" ? now.ids.length > 0 : store.disabled.value.size === 0)
        expect(ui.focused).toBeDefined();
      if (typing && !(now.ids.includes(typing.id) && isEnabled(typing.id))) typing = undefined;
      if (typing) expect([typing.view.focused, typed(typing.view)]).toEqual([true, typing.text]);

      // The reader's place holds while nothing in sight is touched, unless an end of the items is reached.
      // A row that fills the screen alone may be the one that was moved, and the reader does not go with it.
      const mayHaveMoved = before.idsShown.length === 1 && ["move", "reverse"].includes(single?.type);
      const untouched = !mayHaveMoved && `,${now.ids},`.includes(`,${before.idsShown},`);
      const topLine = now.all.findIndex((line) => line.split("v")[0] === before.shown[0]?.split("v")[0]);
      const followsCursor = now.current !== before.current || before.isInSight(before.current) || typing;
      const staysTall = action.type === "resize" && now.height >= before.height;
      const keepsPlace =
        staysTall ||
        (action.type === "resize" ? !followsCursor : single && (!hasCursor || now.current === before.current));
      if (keepsPlace && untouched && before.y > 0 && !(staysTall && followsCursor)) {
        expect(now.y).toBe(Math.max(0, Math.min(topLine, now.all.length - now.height)));
      }
      if (!hasCursor) continue;

      // The cursor is on the current object of an enabled item, and every report of it agrees.
      const enabled = now.items.filter(({ id }) => isEnabled(id));
      if (enabled.length === 0) expect(state.active).toBeUndefined();
      else expect(enabled).toContain(state.active);
      if (state.active) expect(now.items[state.index.value]).toBe(state.active);
      if (!options.multiple) expect(state.value.value).toBe(state.active);
      const both = before.current !== undefined && now.current !== undefined;
      if (both && !options.multiple && action.type !== "index") expect(state.told).toBe(now.current);

      // It stays with its item, or else goes to the nearest after it, and stays in sight.
      const isUnmoved = options.multiple && before.ids.indexOf(before.current) === 0;
      if (both && single && !isUnmoved && single.type !== "roll") {
        const from = before.ids.indexOf(before.current);
        const nearest = [...before.ids.slice(from), ...before.ids.slice(0, from).reverse()];
        expect(now.current).toBe(nearest.find((id) => now.ids.includes(id) && isEnabled(id)));
      }
      const hasFocusedRow = ui.focused?.role === "textbox" || wasInRow;
      if (
        both &&
        (single || action.type === "resize") &&
        before.isInSight(before.current) &&
        !typing &&
        !hasFocusedRow
      ) {
        expect(now.isInSight(now.current), "the cursor is in sight").toBe(true);
      }

      if (options.multiple) {
        expect(new Set(state.marks.value.map(({ id }) => id))).toEqual(marked);
        for (const item of state.marks.value) if (now.ids.includes(item.id)) expect(now.items).toContain(item);
      }
    }
  } finally {
    ui.dispose();
  }
}

test.each(["List", "Table", "Tree", "Log", "ScrollView"])("%s holds to its model as its data changes", async (kind) => {
  const canMark = ["List", "Table", "Tree"].includes(kind);
  const options = fc.record({ multiple: canMark ? fc.boolean() : fc.constant(false), tall: fc.boolean() });
  const property = fc.asyncProperty(options, fc.nat(40), steps, (...all) => run(kind, ...all));
  await fc.assert(property, { seed: 15, numRuns: RUNS });
});
