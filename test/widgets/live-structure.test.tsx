import { ColorPicker, createNavigator, Form, Split, signal, Table, Text, TextInput } from "triptych-ui";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { show } from "../support/draw.js";

test("swatches follow their data", async () => {
  const [swatches, value] = [signal(undefined), signal("#ff0000")];
  const ui = await show(<ColorPicker inline {...{ swatches, value }} />, 40, 12);
  swatches.value = ["#f00", "soon", "#00f", "#0000ff"];
  ui.advance(0);
  expect(ui.getAllByRole("radio")).toHaveLength(2);
  ui.click(ui.getByRole("radio", { name: "#0000ff" }));
  expect(value.value).toBe("#0000ff");
});

test("a form follows its schema, and keeps the text and the caret", async () => {
  const [hosts, onSubmit] = [signal(["a1", "b1"]), vi.fn()];
  const schema = () =>
    z.object({
      ...(hosts.value.length > 2 && { spare: z.string().default("x") }),
      job: z.object({
        name: z.string().min(hosts.value.length * 2, "Too short"),
        host: z.enum(hosts.value).default("a1"),
      }),
    });
  const ui = await show(<Form autoFocus fields={{ spare: { label: "Extra" } }} {...{ schema, onSubmit }} />, 70, 14);
  ui.type("abd");
  ui.press("left");
  hosts.value = ["a1", "b1", "c1"];
  ui.type("c");
  ui.press("enter");
  await ui.idle();
  expect(ui.text()).toMatch(/Extra[\s\S]*abcd.*Too short[\s\S]*c1/);
  hosts.value = ["a1", "c1"];
  ui.press("enter");
  await ui.idle();
  expect(ui.text()).not.toContain("Extra");
  expect(onSubmit.mock.calls).toEqual([[{ job: { name: "abcd", host: "a1" } }]]);
});

test("a schema that is a function is not called", async () => {
  const schema = Object.assign(vi.fn(), { "~standard": z.object({ name: z.string() })["~standard"] });
  expect((await show(<Form schema={schema} />, 50, 4)).text()).toContain("Name");
  expect(schema).not.toHaveBeenCalled();
});

test("the user stays on their step as others come and go", async () => {
  const [names, value] = [signal(["b", "c"]), signal({})];
  const schema = z.object({ a: z.string(), b: z.string(), c: z.string() });
  const steps = () => names.value.map((name) => ({ title: `Step ${name}`, fields: [name] }));
  const ui = await show(<Form autoFocus {...{ schema, steps, value }} />, 60, 10);
  ui.type("on");
  names.value = ["a", "b", "c"];
  ui.type("e");
  expect(ui.text()).toContain("● Step b");
  names.value = ["a", "c"];
  ui.advance(0);
  expect(ui.text()).toContain("● Step c");
  ui.type("two");
  expect(value.value).toEqual({ a: "", b: "one", c: "two" });
});

test("a navigator follows its routes, and keeps what was typed", async () => {
  const { Navigator } = createNavigator();
  const [count, isAdmin] = [signal(1), signal(false)];
  const routes = () => ({
    home: { title: `Inbox ${count.value}`, view: () => <TextInput autoFocus label="Note" /> },
    ...(isAdmin.value && { admin: { title: "Admin", view: () => <Text>Secrets</Text> } }),
  });
  let navigation: { push(name: string): void };
  const ui = await show(
    <Navigator routes={routes} initial={["home"]} controlRef={(given) => (navigation = given)} />,
    40,
    6,
  );
  ui.type("hel");
  count.value++;
  isAdmin.value = true;
  navigation.push("admin");
  ui.advance(0);
  expect(ui.text()).toContain("Secrets");
  isAdmin.value = false;
  ui.advance(0);
  ui.type("lo");
  expect(ui.text()).toMatch(/Inbox 2[\s\S]*hello/);
});

test("Tab and a click reach a row's field with the cursor, and leave the marks alone", async () => {
  const [marks, cursor, onSelect] = [signal([2]), signal(1), vi.fn()];
  const columns = [{ title: "Note", width: 12, render: (id) => <TextInput label={`Note ${id}`} /> }];
  const ui = await show(
    <Table autoFocus multiple items={[1, 2, 3]} value={marks} activeIndex={cursor} {...{ columns, onSelect }} />,
    30,
    6,
  );
  const field = ui.getByRole("textbox", { name: "Note 2" });
  ui.press("tab");
  expect(ui.focused).toBe(field);
  ui.press("tab");
  expect(cursor.value).toBe(2);
  ui.click(field);
  expect([cursor.value, marks.value]).toEqual([1, [2]]);
  ui.click(field);
  expect(onSelect).not.toHaveBeenCalled();
});

test("numbers with one unit sort by value, with a placeholder last", async () => {
  const items = ["9.25 ms", "n/a", "10 ms", "9.5 ms"];
  const ui = await show(
    <Table items={items} columns={[{ title: "Time", value: String }]} sort={{ column: "Time", descending: true }} />,
    20,
    6,
  );
  expect(ui.text()).toMatch(/10 ms\s+9.5 ms\s+9.25 ms\s+n\/a/);
});

test("a split whose share is not a number shows both panes", async () => {
  const ui = await show(
    <Split value={() => NaN}>
      <Text>one</Text>
      <Text>two</Text>
    </Split>,
    21,
    1,
  );
  expect(ui.text()).toMatch(/one +│two/);
});
