import { Box, signal, Text, TextArea, TextInput } from "triptych-ui";
import { describe, expect, test, vi } from "vitest";
import { show } from "../../support/draw.js";
import { field } from "./support.js";

const offered = (ui) => ui.getAllByRole("option").map((row) => row.text.split("\n")[0]);
const COMMANDS = {
  trigger: "/",
  at: "start",
  items: [{ label: "/help", detail: "Shows help" }, "/checkout", "/clear"],
};
const FILES = { trigger: "@", items: ["a.ts", "b.ts", { label: "src", insert: "src/" }] };

describe.each([TextInput, TextArea])("%o", (Field) => {
  const open = (props, text = "") => field(text, props, { Field, columns: 40, rows: 12 });

  test("a trigger opens a list that narrows fuzzily, and Tab takes a row as one step", async () => {
    const { ui, marked } = await open({ completions: [COMMANDS, FILES] });
    await ui.idle();
    ui.type("/");
    expect(offered(ui)).toEqual(["/help", "/checkout", "/clear"]);
    ui.type("ckt");
    expect(offered(ui)).toEqual(["/checkout"]);
    ui.press("tab");
    expect([marked(), offered(ui)]).toEqual(["/checkout |", []]);
    ui.press("ctrl+z");
    expect(marked()).toBe("/ckt|");
  });

  test("a trigger counts only in its place, and the list lies under the query", async () => {
    const { ui, marked } = await open({ completions: [COMMANDS, FILES] });
    for (const text of ["a /", " me@"]) {
      ui.type(text);
      expect(offered(ui)).toEqual([]);
    }
    ui.type(" @");
    expect(ui.getByText("a.ts").bounds).toMatchObject({ x: 9, y: 2 });
    ui.press("up", "enter");
    expect(marked()).toBe("a / me@ @src/|");
  });

  test("Enter submits a command that is typed in full, and Escape closes the list until it is asked for", async () => {
    const onSubmit = vi.fn();
    const { ui } = await open({ completions: [COMMANDS], onSubmit });
    ui.type("/h");
    ui.press("escape", "e");
    expect(offered(ui)).toEqual([]);
    ui.press("ctrl+space");
    expect(offered(ui)[0]).toBe("/help");
    ui.type("lp\n");
    expect([onSubmit.mock.calls, offered(ui)]).toEqual([[["/help"]], []]);
  });

  test("an overtaken request is aborted and its answer dropped, and a failure is shown", async () => {
    const calls = [];
    const items = (query, { signal }) =>
      new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }));
    const { ui } = await open({ completions: [{ trigger: "@", items, filter: false }] });
    ui.press("@");
    expect(ui.text()).toContain("Loading");
    ui.press("a");
    expect(calls.map(({ query, signal }) => [query, signal.aborted])).toEqual([
      ["", true],
      ["a", false],
    ]);
    calls[1].resolve(["new"]);
    calls[0].resolve(["old"]);
    await ui.idle();
    expect(offered(ui)).toEqual(["new"]);
    ui.press("b");
    calls[2].reject(new Error("No network"));
    await ui.idle();
    expect([offered(ui), ui.text().includes("No network")]).toEqual([[], true]);
    ui.press("c", "left");
    expect([calls[3].signal.aborted, ui.text().trim()]).toEqual([true, "@abc"]);
  });

  test("rows are live, and a click takes one", async () => {
    const [items, onAccept] = [signal(["one"]), vi.fn()];
    const { ui, marked } = await open({ completions: [{ trigger: "@", items, onAccept }] });
    ui.press("@");
    items.value = ["two", "three"];
    ui.click(ui.getByText("three"));
    expect([marked(), onAccept.mock.calls]).toEqual(["@three |", [[{ label: "three" }]]]);
  });

  test("history is recalled by Up and Down, keeps the draft, and gains what is submitted", async () => {
    const [history, value] = [signal(["/help"]), signal("")];
    const { ui, marked } = await open({ history, completions: [COMMANDS], onSubmit: () => (value.value = "") }, value);
    ui.type("two\ntwo\n \ndraft");
    expect(history.value).toEqual(["/help", "two"]);
    const after = (key) => ui.press(key) ?? marked();
    expect(["up", "up", "up"].map(after)).toEqual(["two|", "/help|", "/help|"]);
    expect(offered(ui)).toEqual([]);
    expect(["down", "down", "down"].map(after)).toEqual(["two|", "draft|", "draft|"]);
  });

  test("a secret is masked, and is neither kept nor completed", async () => {
    const [history, items] = [signal([]), vi.fn()];
    const { ui } = await open({ secret: true, history, completions: [{ items }], onSubmit() {} });
    ui.type("abc\n");
    expect([ui.text().trim(), history.value, items.mock.calls]).toEqual(["•••", [], []]);
    expect(JSON.stringify(ui.app.semantics())).not.toContain("abc");
  });

  test("the caret's place on screen follows both the text and the layout", async () => {
    const top = signal(1);
    let editor;
    const ui = await show(
      <Box paddingTop={top}>
        <Field autoFocus editorRef={(given) => (editor = given)} />
        <Text>{() => JSON.stringify(editor.caret)}</Text>
      </Box>,
      30,
      10,
    );
    ui.type("字a");
    expect(ui.text()).toContain('{"x":5,"y":1}');
    top.value = 3;
    expect(ui.text()).toContain('{"x":5,"y":3}');
  });

  test("textAlign moves the text, the caret and the target of a click", async () => {
    const { ui, editor, marked } = await field("abc", { textAlign: "right" }, { Field, columns: 10 });
    const x = ui.text().indexOf("abc");
    expect(x).toBeGreaterThanOrEqual(5);
    ui.click({ x: x + 1, y: 0 });
    expect([marked(), editor.caret]).toEqual(["a|bc", { x: x + 1, y: 0 }]);
  });

  test("handlers in defaults run beside the field's own", async () => {
    const [onFocus, onKey] = [vi.fn(), (event) => event.key === "x" && event.preventDefault()];
    const { ui, marked } = await open({ defaults: { onFocus, onKey } });
    ui.type("axb");
    expect([marked(), onFocus.mock.calls.length]).toEqual(["ab|", 1]);
  });
});

test("Up moves through the rows of a TextArea before it recalls", async () => {
  const { ui, marked } = await field("", { history: ["old"] }, { Field: TextArea });
  ui.type("a\nb");
  ui.press("up");
  expect(marked()).toBe("a|\nb");
  ui.press("up");
  expect(marked()).toBe("old|");
});

test("a TextInput wraps with wrap, and is shortened with ellipsis while it has no focus", async () => {
  expect((await field("one two three", { wrap: true }, { columns: 9 })).ui.text().trim()).toBe("one two\nthree");
  const { ui } = await field("one two three", { ellipsis: true, autoFocus: false }, { columns: 9 });
  expect(ui.text().trim()).toBe("one two …");
  ui.press("tab");
  expect(ui.text().trim()).toBe("wo three");
});

test("wrong completions are refused by name", async () => {
  await expect(field("", { completions: ["a"] })).rejects.toThrow("an array of sources");
  await expect(field("", { completions: [{ items: [], at: "line" }] })).rejects.toThrow('not "line"');
});

test("in a narrow window, a long row keeps both of its ends", async () => {
  const items = ["src/deep/folder/of/components/one.ts", "src/deep/folder/of/components/two.ts"];
  const { ui } = await field("", { completions: [{ trigger: "@", items }] }, { Field: TextArea, columns: 28, rows: 8 });
  ui.type("@");
  expect(ui.text()).toMatch(/src.*….*one\.ts/);
});
