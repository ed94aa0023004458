import { Form, FormField, Row, Slider, signal } from "triptych-ui";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { show } from "../../support/draw.js";

async function form(schema, start, props) {
  const value = signal(start);
  const sent = [];
  let control;
  const view = (
    <Form
      schema={schema}
      value={value}
      autoFocus
      dense
      onSubmit={(output) => void sent.push(output)}
      controlRef={(given) => (control = given)}
      {...props}
    />
  );
  const ui = await show(view, 90, 30);
  return {
    ui,
    value,
    sent,
    control,
    errors: () => ui.getAllByRole("alert").map((view) => view.text.replace("✗\n", "")),
  };
}
const described = (nodes) =>
  nodes.flatMap((node) => [
    ...(node.role && node.label && !/button|radio$/.test(node.role.replace("spinbutton", ""))
      ? [`${node.role} ${node.label}`]
      : []),
    ...described(node.children),
  ]);

test("each kind of field gets a control, and a label from its name", async () => {
  const schema = z.object({
    fullName: z.string(),
    max_retries: z.int(),
    useTLS: z.boolean(),
    size: z.enum(["s", "m"]),
    HTTPProxy: z.enum(["a", "b", "c", "d"]),
    tags: z.array(z.enum(["x"])),
    volume: z.number().meta({ control: "slider", title: "How loud" }),
    day: z.iso.date(),
    at: z.iso.time(),
    when: z.iso.datetime({ local: true }),
    version: z.literal(1),
    terms: z.literal(true),
    server: z.object({ host: z.string() }),
  });
  const { ui } = await form(schema, {});
  expect(described(ui.app.semantics())).toEqual([
    "textbox Full name",
    "spinbutton Max retries",
    "switch Use TLS",
    "radiogroup Size",
    "combobox HTTP proxy",
    "combobox Tags",
    "slider How loud",
    "combobox Day",
    "combobox At",
    "combobox When",
    "checkbox Terms",
    "group Server",
    "textbox Host",
  ]);
  expect(ui.text()).toMatch(/At +│ HH:MM .*\nWhen +│ YYYY-MM-DD HH:MM/);
});

test("it submits the schema's output, with defaults and blanks, and keeps the keys that it does not know", async () => {
  const schema = z.object({
    name: z.string().transform((name) => name.toUpperCase()),
    port: z.int().default(80),
    on: z.boolean(),
    note: z.string().optional(),
  });
  const start = { extra: 1 };
  const { ui, value, sent } = await form(schema, start);
  expect(value.value).toBe(start);
  ui.type("ab\t\t\tx");
  ui.press("backspace", "enter");
  expect(value.value).toStrictEqual({ extra: 1, name: "ab", port: 80, on: false });
  expect(sent).toEqual([{ name: "AB", port: 80, on: false }]);
});

test("an error waits until its field is left, then follows each key", async () => {
  const { ui, errors } = await form(
    z.object({ email: z.email("Not an email"), name: z.string().min(1, "Needed") }),
    {},
  );
  ui.type("a@b");
  expect(errors()).toEqual([]);
  ui.press("tab", "shift+tab");
  expect([errors(), ui.text().split("\n")[0]]).toEqual([
    ["Not an email"],
    expect.stringMatching(/a@b +✗ Not an email$/),
  ]);
  ui.type(".org");
  expect(errors()).toEqual([]);
});

test.each([
  ["an enum", z.enum(["a", "b"]), "Required"],
  ["several literals", z.literal([1, 2]), "Required"],
  ["a union of literals", z.union([z.literal("a"), z.literal("b")]), "Required"],
  ["an enum with its own message", z.enum(["a", "b"], "Pick a port"), "Pick a port"],
])("the error of %s with nothing chosen", async (_, to, message) => {
  const { ui, errors } = await form(z.object({ to }), {});
  ui.click(ui.getByText("Submit"));
  expect(errors()).toEqual([message]);
});

test("submitting shows every error, and goes to the first", async () => {
  const schema = z.object({ ok: z.string(), inner: z.object({ age: z.int() }), name: z.string().min(1, "Needed") });
  const { ui, sent, errors, control } = await form(schema, {});
  ui.click(ui.getByText("Submit"));
  expect([errors(), ui.focused.label, sent, control.valid.value]).toEqual([["Required", "Needed"], "Age", [], false]);
  ui.type("3\tx\n");
  expect([sent, control.valid.value]).toEqual([[{ ok: "", inner: { age: 3 }, name: "x" }], true]);
});

test.each([
  [z.int().max(10, "Too many"), 5, "99", "Too many"],
  [z.int("Whole"), 5, "1.5", "Whole"],
  [z.number("A number"), 5, "1,5", "A number"],
  [z.iso.date("A day"), "2026-01-01", "2026-02-30", "A day"],
])("what the user typed is judged, never the last valid value %#", async (type, start, typed, message) => {
  const { ui, sent, errors } = await form(z.object({ it: type }), { it: start });
  ui.press("ctrl+u");
  ui.type(`${typed}\n`);
  expect([errors(), sent, ui.text()]).toEqual([[message], [], expect.stringContaining(typed)]);
});

test("an emptied field is absent, null or blank, as its schema allows", async () => {
  const schema = z.object({
    a: z.string().optional(),
    b: z.string().nullable(),
    c: z.string().default("d"),
    d: z.int().optional(),
    e: z.enum(["x"]).nullable(),
  });
  const { ui, value } = await form(schema, { a: "1", b: "1", c: "1", d: 1, e: "x" });
  for (let count = 0; count < 4; count++) ui.press("ctrl+u", "tab");
  ui.press("enter", "home", "enter");
  expect(value.value).toStrictEqual({ b: null, c: "", e: null });
});

test("errors that no field shows are at the foot", async () => {
  const schema = z.object({ a: z.string(), apiKey: z.string().min(1, "Needed") }).refine(({ a }) => a === "x", "Not x");
  const { ui, errors } = await form(schema, {}, { fields: { apiKey: { hidden: true } } });
  ui.press("enter");
  expect(errors()).toEqual(["Api key: Needed", "Not x"]);
});

test("a slow validator and a slow handler submit once, and a rejection is shown with nothing lost", async () => {
  const schema = z.object({ name: z.string().refine(async (name) => name !== "taken", "Taken") });
  const onSubmit = vi.fn().mockRejectedValue(new Error("Offline"));
  const { ui, value, errors } = await form(schema, {}, { onSubmit });
  ui.type("taken\n");
  await vi.waitFor(() => expect([errors(), ui.getAllByRole("status")]).toEqual([["Taken"], []]));
  ui.type("2\n\n");
  await vi.waitFor(() => expect(errors()).toEqual(["Offline"]));
  expect([onSubmit.mock.calls.length, value.value]).toEqual([1, { name: "taken2" }]);
});

test("a list's items are added, edited and removed", async () => {
  const schema = z.object({
    hosts: z
      .array(z.object({ name: z.string().min(1, "Needed") }))
      .min(1, "One at least")
      .max(2),
  });
  const { ui, value, errors } = await form(schema, {}, { fields: { "hosts.*.name": { label: "Host" } } });
  ui.click(ui.getByText("Submit"));
  expect(errors()).toEqual(["One at least"]);
  for (const name of ["a", "b", ""]) {
    ui.click(ui.getByText("+ Add"));
    ui.type(name);
  }
  expect([value.value, ui.focused.label]).toEqual([{ hosts: [{ name: "a" }, { name: "b" }] }, "Host"]);
  ui.click(ui.getByRole("button", { name: "Remove 2" }));
  expect([value.value, ui.focused?.text]).toEqual([{ hosts: [{ name: "a" }] }, "+ Add"]);
});

test("a union shows the fields of its variant, and remembers those of the others", async () => {
  const variants = [
    z.object({ kind: z.literal("key"), file: z.string() }),
    z.object({ kind: z.literal("login"), password: z.string() }),
  ];
  const { ui, value } = await form(z.object({ auth: z.discriminatedUnion("kind", variants) }), {});
  ui.type("\tid");
  ui.press("shift+tab", "enter", "down", "enter", "tab");
  ui.type("hunter");
  expect([value.value, ui.text()]).toEqual([
    { auth: { kind: "login", password: "hunter" } },
    expect.stringContaining("••••••"),
  ]);
  ui.press("shift+tab", "enter", "up", "enter");
  expect(value.value).toEqual({ auth: { kind: "key", file: "id" } });
});

test("an optional group opens by its box, so a schema may refer to itself", async () => {
  const Chain = z.object({
    name: z.string(),
    get next() {
      return Chain.optional();
    },
  });
  const { ui, value } = await form(Chain, {});
  ui.type("a\t \tb");
  expect(value.value).toEqual({ name: "a", next: { name: "b" } });
  ui.press("shift+tab", "space");
  expect(value.value).toStrictEqual({ name: "a" });
  ui.press("space");
  expect(value.value.next).toEqual({ name: "b" });
});

test("tuples have a field for each place, and anything else is edited as JSON", async () => {
  const { ui, sent } = await form(
    z.object({ at: z.tuple([z.number(), z.number()]), env: z.record(z.string(), z.int()) }),
    {},
  );
  ui.type('1\t2\t{"a": 1}\t\n');
  expect(sent).toEqual([{ at: [1, 2], env: { a: 1 } }]);
});

test("children lay the form out, with controls of their own", async () => {
  const children = (
    <Row>
      <FormField name="size.width" label="W" flex={1} control={(value, props) => <Slider {...props} value={value} />} />
      <FormField name="name" flex={1} />
    </Row>
  );
  const { ui, value } = await form(
    z.object({ name: z.string(), size: z.object({ width: z.int() }) }),
    {},
    { children },
  );
  ui.press("end");
  ui.click(ui.getByText("Name"));
  ui.type("x");
  expect([value.value, ui.text().split("\n")[0]]).toEqual([
    { name: "x", size: { width: 100 } },
    expect.stringMatching(/^W .* 100 +Name +┃ x/),
  ]);
});

test("each step must be valid before the next, and a late error goes back to its step", async () => {
  const schema = z
    .object({ a: z.string().min(1, "Need a"), b: z.string().min(1, "Need b") })
    .refine(({ a, b }) => a !== b, { path: ["a"], error: "Same" });
  const steps = [
    { title: "One", fields: ["a"] },
    { title: "Two", content: <FormField name="b" /> },
  ];
  const { ui, sent, errors } = await form(schema, {}, { steps });
  ui.press("enter");
  expect(errors()).toEqual(["Need a"]);
  ui.type("x\n");
  expect([ui.text().split("\n")[0], errors(), ui.focused.label]).toEqual(["✓ One ── ● Two", [], "B"]);
  ui.type("x\n");
  expect([errors(), ui.focused.label]).toEqual([["Same"], "A"]);
  ui.type("y\n");
  ui.click(ui.getByText("Back"));
  ui.type("\n\n");
  expect(sent).toEqual([{ a: "xy", b: "x" }]);
});

test("any Standard Schema will do, with path segments as objects and JSON Schema given apart", async () => {
  const validate = (value) => (value.n > 1 ? { value } : { issues: [{ message: "More", path: [{ key: "n" }] }] });
  const jsonSchema = {
    allOf: [{ $ref: "#/definitions/a~1b" }],
    definitions: { "a/b": { properties: { n: { type: "integer", exclusiveMinimum: 0 } } } },
  };
  const { ui, sent, errors } = await form({ "~standard": { validate } }, {}, { jsonSchema });
  ui.press("up", "enter");
  expect(errors()).toEqual(["More"]);
  ui.press("up", "enter");
  expect(sent).toEqual([{ n: 2 }]);
});

test.each([
  [{}, {}, "expected a Standard Schema"],
  [{ "~standard": { validate() {} } }, {}, "gives no JSON Schema"],
  [z.object({ a: z.date() }), {}, "Date cannot be represented in JSON Schema"],
  [z.object({ a: z.string() }), { fields: { b: {} } }, 'has no field "b"'],
  [z.object({ a: z.string() }), { children: <FormField name="a.b" /> }, 'has no field "a.b"'],
  [z.object({ a: z.string().meta({ control: "dial" }) }), {}, 'Unknown control "dial" for A'],
])("a mistake is named %#", (schema, props, message) => expect(form(schema, {}, props)).rejects.toThrow(message));

test("a validator that quotes a password does not get it on screen", async () => {
  const password = z.string().min(9, { error: ({ input }) => `Short: "${input}"` });
  const { ui, errors } = await form(z.object({ password }), {});
  ui.type("hunter\n");
  expect(errors()).toEqual(["Short: •••"]);
});

test("focus passes over a read-only field, and goes to the button in a step with no field", async () => {
  const steps = [
    { title: "One", fields: ["id", "name"] },
    { title: "Done", content: "Ready?" },
  ];
  const { ui, sent } = await form(z.object({ id: z.string().readonly(), name: z.string() }), { id: "7" }, { steps });
  ui.type("x\n\n");
  expect(sent).toEqual([{ id: "7", name: "x" }]);
});

test("a union told apart by a boolean starts as its first variant", async () => {
  const schema = z.discriminatedUnion("on", [
    z.object({ on: z.literal(true), port: z.int().default(1) }),
    z.object({ on: z.literal(false) }),
  ]);
  const { ui, sent } = await form(schema, undefined);
  ui.press("tab", "enter");
  expect(sent).toEqual([{ on: true, port: 1 }]);
});

const quoting = z.string().min(9, { error: ({ input }) => `Short: "${input}"` });
test.each([
  ["is hidden", z.object({ password: quoting }), { fields: { password: { hidden: true } } }],
  ["has a control of its own", z.object({ password: quoting }), { fields: { password: { control: () => "?" } } }],
  [
    "is quoted with its object",
    z.object({ password: z.string() }).refine(() => false, { error: ({ input }) => JSON.stringify(input) }),
    {},
  ],
  [
    "is quoted by onSubmit",
    z.object({ password: z.string() }),
    { onSubmit: () => Promise.reject(new Error("Not 'hunter'")) },
  ],
])("a password that %s stays out of errors", async (_, schema, props) => {
  const { ui, control, errors } = await form(schema, { password: "hunter" }, props);
  await control.submit();
  expect(errors()).toEqual([expect.stringContaining("•••")]);
  expect(JSON.stringify([ui.snapshot(), ui.app.semantics()])).not.toContain("hunter");
});

test("a password's confirmation is hidden too, and neither can be copied", async () => {
  const { ui, value } = await form(z.object({ password: z.string(), password_confirmation: z.string() }), {});
  ui.type("hunter\thunter");
  expect(value.value).toEqual({ password: "hunter", password_confirmation: "hunter" });
  ui.press("shift+home", "ctrl+x");
  expect(JSON.stringify([ui.snapshot(), ui.app.semantics(), ui.clipboard])).not.toContain("hunter");
});

test("the fields of a disabled group look it, and focus passes them", async () => {
  const schema = z.object({ server: z.object({ host: z.string() }), name: z.string() });
  const { ui } = await form(schema, {}, { fields: { server: { disabled: true } } });
  expect(ui.focused.label).toBe("Name");
  expect(ui.styleOf(ui.getByRole("textbox", { name: "Host" })).cursor).toBe("not-allowed");
});

test("Back keeps focus in the form between steps that have no field", async () => {
  const steps = [{ title: "One" }, { title: "Two" }];
  const { ui } = await form(z.object({ a: z.string() }), {}, { steps });
  ui.press("enter", "tab", "enter");
  expect(ui.focused?.text).toBe("Next");
});

test("a string that may be empty is typed as text, and a password of any type is hidden", async () => {
  const orEmpty = z.string().min(3).or(z.literal(""));
  const { ui, sent } = await form(z.object({ name: orEmpty, password: orEmpty, secret: z.any() }), {});
  ui.type("123\thunter\thunter\n");
  expect(sent).toEqual([{ name: "123", password: "hunter", secret: "hunter" }]);
  expect(ui.text()).not.toMatch(/hunter|JSON/);
});
