import fc from "fast-check";
import {
  Box,
  batch,
  createContext,
  ErrorBoundary,
  effect,
  For,
  Match,
  onCleanup,
  onMount,
  Show,
  Switch,
  signal,
  Text,
  useContext,
  useTimeout,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { describe, expect, test } from "vitest";
import { draw, show } from "../support/draw.js";

test("a component runs once, and its effects end with it", async () => {
  const [on, count, log] = [signal(true), signal(0), []];
  const Child = () => {
    let view;
    log.push(`run ${count.value}`);
    effect(() => {
      log.push(`effect ${count.value}`);
      onCleanup(() => log.push("undo"));
    });
    onMount(() => log.push(`mounted ${view.bounds.width} wide`));
    onCleanup(() => log.push("removed"));
    return <Text ref={(mounted) => (view = mounted)}>{count}</Text>;
  };
  const ui = await show(
    <Show when={on} fallback="none">
      <Child />
    </Show>,
  );
  count.value++;
  expect(ui.text()).toBe("1");
  on.value = false;
  count.value++;
  expect(ui.text()).toBe("none");
  expect(log).toEqual(["run 0", "effect 0", "mounted 20 wide", "undo", "effect 1", "removed", "undo"]);
});

test("a child can change between text, nothing and views", async () => {
  for (const Parent of [Box, Text]) {
    const child = signal("a");
    const ui = await show(<Parent>{child}</Parent>);
    for (const [next, text] of [
      [1, "1"],
      [<Text>b</Text>, "b"],
      ["c", "c"],
      ["", ""],
      ["d", "d"],
      [null, ""],
      [["e", 0], "e0"],
      ["f", "f"],
    ]) {
      child.value = next;
      expect(ui.text()).toBe(text);
    }
  }
});

test("a branch never fails on the change that removes it", async () => {
  const [open, user] = [signal(true), signal({ name: "Ada" })];
  const ui = await show(
    <>
      <Show when={open}>
        <Text>{() => user.value.name}</Text>
      </Show>
      <Show when={user}>{(known) => <Text>{() => known.value.name}</Text>}</Show>
    </>,
  );
  expect(ui.text()).toBe("Ada\nAda");
  batch(() => {
    open.value = false;
    user.value = undefined;
  });
  expect(ui.text()).toBe("");
});

test("Switch shows the first match", async () => {
  const n = signal(0);
  const ui = await show(
    <Switch fallback="none">
      <Match when={() => n.value > 1}>many</Match>
      <Match when={n}>one</Match>
    </Switch>,
  );
  for (const [next, text] of ["none", "one", "many"].entries()) {
    n.value = next;
    expect(ui.text()).toBe(text);
  }
});

describe("For", () => {
  test("after any changes, each row has its item and its index, and only new items get new rows", async () => {
    const window = fc.tuple(fc.nat(6), fc.nat(8)).map(([first, length]) => Array.from({ length }, (_, n) => first + n));
    const lists = fc.array(fc.oneof(window, fc.array(fc.nat(6), { maxLength: 8 })), { maxLength: 6 });
    const property = fc.asyncProperty(lists, async (steps) => {
      const items = signal([]);
      let made = 0;
      let live = 0;
      const Row = (item, index) => {
        made++;
        live++;
        onCleanup(() => live--);
        return <Text>{() => `${index.value}:${item}`}</Text>;
      };
      const ui = await show(<For each={items}>{Row}</For>, 8, 8);
      for (const next of steps) {
        const spare = [...items.value];
        const fresh = next.filter((item) => !spare.includes(item) || !spare.splice(spare.indexOf(item), 1));
        made = 0;
        items.value = next;
        expect(ui.text()).toBe(next.map((item, index) => `${index}:${item}`).join("\n"));
        expect({ made, live }).toEqual({ made: fresh.length, live: next.length });
      }
      ui.dispose();
    });
    await fc.assert(property, { seed: 1 });
  });

  test("keeps rows by identity, twins included", async () => {
    const items = signal(["a", "b", "a"]);
    let made = 0;
    const ui = await show(
      <For each={items} fallback="empty">
        {(item, index) => (
          <Text>
            {index}
            {item}
            {made++}
          </Text>
        )}
      </For>,
    );
    items.value = ["b", "c", "a", "a"];
    expect(ui.text()).toBe("0b1\n1c3\n2a0\n3a2");
    items.value = [];
    expect(ui.text()).toBe("empty");
  });

  test("takes its key after a spread", async () => {
    const props = { each: ["a"] };
    expect(
      await draw(
        <For {...props} key={(item) => item}>
          {(item) => item.value}
        </For>,
      ),
    ).toEqual(["a"]);
  });

  test("keeps a row, and its focus, by key", async () => {
    const items = signal([
      { id: 1, name: "a" },
      { id: 2, name: "b" },
    ]);
    const ui = await show(
      <For each={items} key={(item) => item.id}>
        {(item) => <Text focusable>{() => item.value.name}</Text>}
      </For>,
    );
    ui.press("tab");
    items.value = [
      { id: 2, name: "b" },
      { id: 1, name: "A" },
    ];
    expect([ui.text(), ui.focused.text]).toEqual(["b\nA", "A"]);
  });
});

test("context comes from the nearest provider, also in a later branch", async () => {
  const Name = createContext("nobody");
  const Who = () => <Text>{useContext(Name)}</Text>;
  const late = signal(false);
  const ui = await show(
    <>
      <Name.Provider value="Ada">
        <Show when={late}>
          <Who />
        </Show>
      </Name.Provider>
      <Who />
    </>,
  );
  late.value = true;
  expect(ui.text()).toBe("Ada\nnobody");
});

describe("ErrorBoundary", () => {
  const broken = signal(false);
  const fail = () => {
    if (broken.value) throw new Error("boom");
    return "fine";
  };
  const Timed = () => {
    useTimeout(fail, 5);
    return "fine";
  };
  test.each([
    [
      "a component",
      <Show when={broken} fallback="fine">
        {(_) => fail()}
      </Show>,
    ],
    ["a prop", <Text>{fail}</Text>],
    [
      "a handler",
      <Text autoFocus onKey={fail}>
        fine
      </Text>,
    ],
    [
      "an async handler",
      <Text autoFocus onKey={async () => fail()}>
        fine
      </Text>,
    ],
    ["a timer", <Timed />],
  ])("catches a throw in %s, and can retry", async (_, view) => {
    broken.value = false;
    const ui = await show(
      <>
        <ErrorBoundary fallback={(error, retry) => <Text onClick={retry}>{error.message}</Text>}>{view}</ErrorBoundary>
        <Text>rest</Text>
      </>,
    );
    broken.value = true;
    ui.press("a");
    ui.advance(5);
    await expect.poll(() => ui.text()).toBe("boom\nrest");
    broken.value = false;
    ui.click(ui.getByText("boom"));
    expect(ui.text()).toBe("fine\nrest");
    ui.dispose();
  });
});

describe("bad input", () => {
  test.each([
    [{ color: "gren" }, /Invalid color="gren" on <Box> in Panel: .*Did you mean "green"/],
    [{ flexDirection: "sideways" }, /Invalid flexDirection="sideways" on <Box> in Panel: expected one of column, row/],
    [{ width: () => Number.NaN }, /Invalid width=\{NaN\} on <Box> in Panel/],
    [{ padding: -1 }, /Invalid padding=\{-1\}/],
    [{ backgroundColor: "red" }, /Unknown prop "backgroundColor" on <Box> in Panel. Did you mean "background"/],
    [{ widht: 1 }, /Did you mean "width"/],
    [{ hoverStyle: { colour: "red" } }, /Unknown prop "colour"/],
    [{ onClick: "go" }, /Invalid onClick="go"/],
    [{ children: {} }, /Panel has a child that is not a view/],
    [
      {
        children: (
          <Text>
            <Box />
          </Text>
        ),
      },
      /A <Text> in Panel holds a box/,
    ],
  ])("%o names the cause", async (props, message) => {
    const Panel = () => <Box {...props} />;
    await expect(render(Panel)).rejects.toThrow(message);
  });

  test("views nest 256 deep and no deeper", async () => {
    const Nest = ({ depth }) =>
      depth === 1 ? (
        <Text>end</Text>
      ) : (
        <Box flexDirection={depth % 2 ? "row" : "column"}>
          <Nest depth={depth - 1} />
        </Box>
      );
    expect(await draw(<Nest depth={256} />)).toEqual(["end"]);
    await expect(draw(<Nest depth={257} />)).rejects.toThrow(/children of Nest nest more than 256/);
  });

  test("a hook outside a component says so", () => {
    expect(() => onMount(() => {})).toThrow(/onMount must be called while a component runs/);
  });
});
