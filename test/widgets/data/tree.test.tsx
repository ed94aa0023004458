import fc from "fast-check";
import { signal, Tree } from "triptych-ui";
import { describe, expect, test, vi } from "vitest";
import { draw, show } from "../../support/draw.js";
import { lines } from "./support.js";

const folders = { src: ["lib", "main"], lib: ["util"] };
const basics = { autoFocus: true, items: ["src", "readme"], childrenOf: (name: string) => folders[name] };
const turn = () => new Promise((resolve) => setTimeout(resolve));

test("Right opens and enters, Left closes and leaves", async () => {
  const value = signal("src");
  const ui = await show(<Tree {...basics} value={value} />);
  expect(lines(ui)).toEqual([" ▸ src", "   readme"]);
  ui.press("right", "right", "right", "right", "right");
  expect(lines(ui)).toEqual([" ▾ src", " │ ▾ lib", " │ │   util", " │   main", "   readme"]);
  expect(value.value).toBe("util");
  ui.press("left", "left", "left");
  expect([value.value, lines(ui)[1]]).toEqual(["src", " │ ▸ lib"]);
});

test("Enter and a click on the arrow toggle, and expanded is kept in step", async () => {
  const [expanded, onSelect] = [signal(["lib"]), vi.fn()];
  const ui = await show(<Tree {...basics} expanded={expanded} onSelect={onSelect} />);
  ui.press("enter");
  expect([expanded.value, onSelect.mock.calls]).toEqual([["lib", "src"], [["src", 0]]]);
  ui.click({ x: 3, y: 1 });
  expect(expanded.value).toEqual(["src"]);
  expanded.value = [];
  expect(ui.getAllByRole("treeitem")).toHaveLength(2);
});

test("closing the branch that holds the cursor leaves the cursor on that branch", async () => {
  const value = signal("util");
  const ui = await show(<Tree {...basics} value={value} expanded={signal(["src", "lib"])} />);
  ui.click({ x: 1, y: 0 });
  expect(value.value).toBe("src");
});

describe("children that load", () => {
  const lazy = (load) => <Tree autoFocus items={["a"]} childrenOf={(name) => (name === "a" ? load : undefined)} />;

  test("they load when their parent opens, and not before", async () => {
    const load = vi.fn(async () => ["b"]);
    const ui = await show(lazy(load));
    expect(load).not.toHaveBeenCalled();
    ui.press("right");
    expect(ui.text()).toBe(" ▾ a loading…");
    await turn();
    expect([lines(ui), load.mock.calls.length]).toEqual([[" ▾ a", " │   b"], 1]);
  });

  test("a failure shows beside the parent, and opening it again tries again", async () => {
    const load = vi.fn().mockRejectedValueOnce(new Error("Denied")).mockResolvedValue(["b"]);
    const ui = await show(lazy(load));
    ui.press("right");
    await turn();
    expect(ui.text()).toBe(" ▾ a Denied");
    ui.press("left", "right");
    await turn();
    expect(lines(ui)).toEqual([" ▾ a", " │   b"]);
  });

  test("an answer that comes after its parent was closed is dropped", async () => {
    const answers: ((names: string[]) => void)[] = [];
    const ui = await show(lazy(() => new Promise((resolve) => answers.push(resolve))));
    ui.press("right", "left", "right");
    answers[1]?.(["new"]);
    answers[0]?.(["old"]);
    await turn();
    expect(lines(ui)).toEqual([" ▾ a", " │   new"]);
  });

  test("a bare promise is refused with the fix", async () => {
    const tree = <Tree items={["a"]} childrenOf={(async () => []) as never} />;
    await expect(show(tree)).rejects.toThrow("give a function");
  });
});

test("any tree shows as a plain walk of it does", async () => {
  const { node } = fc.letrec((tie) => ({
    node: fc.record({
      open: fc.boolean(),
      nodes: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("node"), { maxLength: 3 })),
    }),
  }));
  const property = fc.asyncProperty(fc.array(node, { minLength: 1, maxLength: 4 }), async (shapes) => {
    const [open, expected]: string[][] = [[], []];
    const name = (shape, path, depth, shown) => {
      if (shown) expected?.push(`${"│ ".repeat(depth)}${shape.open ? "▾" : "▸"} ${path}`);
      if (shape.open) open?.push(path);
      return {
        path,
        nodes: shape.nodes.map((child, at) => name(child, `${path}.${at}`, depth + 1, shown && shape.open)),
      };
    };
    const items = shapes.map((shape, at) => name(shape, `${at}`, 0, true));
    const tree = (
      <Tree
        items={items}
        key={({ path }) => path}
        childrenOf={({ nodes }) => nodes}
        expanded={signal(open as string[])}
        highlight={false}
      >
        {({ path }) => path}
      </Tree>
    );
    expect(await draw(tree, 30, 200)).toEqual(expected);
  });
  await fc.assert(property, { seed: 8, numRuns: 50 });
});

test("a billion closed roots are not read, an item that holds itself ends, and one cell is enough", async () => {
  const at = vi.fn((index) => index);
  await show(<Tree items={{ length: 1e9, at }} childrenOf={() => []} />);
  expect(at.mock.calls.length).toBeLessThan(20);
  expect(await draw(<Tree items={["a"]} childrenOf={() => ["a"]} expanded={signal(["a"])} />)).toHaveLength(2);
  expect(await draw(<Tree {...basics} highlight={false} scrollbar={false} />, 1, 1)).toEqual(["▸"]);
  expect(await draw(<Tree {...basics} items={[]} fallback="Empty" />)).toEqual([" Empty"]);
});

test("a plain expanded is where it starts, onExpand hears of changes, and a deep item stays in sight", async () => {
  const [open, onExpand] = [[...Array(40).keys()], vi.fn()];
  const ui = await show(
    <Tree autoFocus items={[0]} childrenOf={(n) => [n + 1]} expanded={open} onExpand={onExpand} />,
    30,
    3,
  );
  ui.press("end", "right");
  expect(onExpand.mock.calls).toEqual([[[...open, 40]]]);
  expect(ui.text()).toContain("▾ 40");
});
