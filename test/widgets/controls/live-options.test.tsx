import { DatePicker, Form, RadioGroup, Select, Slider, Sparkline, Stepper, signal, TextArea } from "triptych-ui";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { draw, show } from "../../support/draw.js";

describe.each([Select, RadioGroup])("%o", (Control) => {
  test("a neighbour takes over from an option that goes, but not while there are none", async () => {
    const [options, value, onChange] = [signal([..."abcd"]), signal("b"), vi.fn()];
    await show(<Control {...{ options, value, onChange }} />);
    options.value = undefined;
    expect(value.value).toBe("b");
    options.value = ["x", "y", "a", { value: "c", label: "c", disabled: true }, "d"];
    expect([value.value, onChange.mock.calls]).toEqual(["a", [["a"]]]);
  });

  test("a value that is an object follows its option through a refresh", async () => {
    const optionsOf = (names) => [...names].map((label) => ({ label, value: { label } }));
    const options = signal(optionsOf("abc"));
    const value = signal(options.value[1].value);
    await show(<Control {...{ options, value }} />);
    options.value = optionsOf("bca");
    expect(value.value).toBe(options.value[0].value);
  });
});

test("one of several values is dropped with its option, and one that is still to come is kept", async () => {
  const [options, value] = [signal([..."abc"]), signal([..."abz"])];
  await show(<Select multiple {...{ options, value }} />);
  options.value = [..."bc"];
  expect(value.value).toEqual([..."bz"]);
});

test("an open list keeps its filter and its cursor as the options change", async () => {
  const [options, value] = [signal(Array.from({ length: 12 }, (_, index) => `host ${index}`)), signal()];
  const ui = await show(<Select autoFocus {...{ options, value }} />, 30, 14);
  ui.type("1");
  ui.press("down");
  options.value = ["db 1", "host 1", "host 10", "web"];
  expect(ui.text()).not.toContain("web");
  ui.press("enter");
  expect(value.value).toBe("host 10");
});

test("an open list keeps its cursor when it gains a filter, and forgets it when it closes", async () => {
  const [options, value] = [signal([..."abc"]), signal("a")];
  const ui = await show(<Select autoFocus {...{ options, value }} />, 30, 14);
  ui.press("enter", "down", "escape", "enter", "down");
  options.value = [..."0123456abc"];
  ui.press("enter");
  expect(value.value).toBe("b");
});

describe.each([Slider, Stepper])("%o", (Control) => {
  test.each([-1, NaN, -Infinity])("is disabled while its live max is %d, and then goes on", async (bad) => {
    const [max, value] = [signal(9), signal(4)];
    const ui = await show(<Control autoFocus min={0} {...{ max, value }} />);
    max.value = bad;
    ui.press("up");
    expect([value.value, ui.focused, ui.text()]).toEqual([4, undefined, expect.not.stringMatching(/NaN|Inf/)]);
    max.value = 9;
    ui.press("up");
    expect(value.value).toBe(5);
  });

  test.each([0, -1, NaN])("steps by 1 while its live step is %d", async (step) => {
    const value = signal(4);
    (await show(<Control autoFocus step={signal(step)} value={value} />)).press("up");
    expect(value.value).toBe(5);
  });
});

test("half-typed text is not settled against limits that are crossed for a moment", async () => {
  const [max, value] = [signal(99), signal()];
  const ui = await show(<Stepper autoFocus min={10} {...{ max, value }} />);
  ui.type("4");
  max.value = 0;
  ui.advance(20);
  max.value = 99;
  ui.type("2");
  expect(value.value).toBe(42);
});

test("a date picker has no limit while that is empty or no date, and is disabled while its limits cross", async () => {
  const [min, value] = [signal(""), signal("2026-03-14")];
  const ui = await show(<DatePicker inline autoFocus min={min} max="2026-12-31" value={value} />, 40, 10);
  for (const limit of ["", "Invalid Date", "2027-01-01", "2026-01-01"]) {
    min.value = limit;
    ui.press("left", "enter");
  }
  expect(value.value).toBe("2026-03-11");
});

test("a limit that is not a number counts as left out", async () => {
  const values = [1, 4, 8];
  expect(await draw(<Sparkline values={values} min={NaN} max={NaN} />)).toEqual(
    await draw(<Sparkline values={values} />),
  );
  expect(await draw(<TextArea rows={NaN} maxRows={NaN} />)).toEqual(await draw(<TextArea />));
});

test("typing stays with its item of a form's array when another is put before it", async () => {
  const schema = z.object({ hosts: z.array(z.object({ name: z.string() })) });
  const value = signal({ hosts: [{ name: "a" }] });
  const ui = await show(<Form autoFocus schema={schema} value={value} />, 70, 20);
  ui.type("b");
  value.value = { hosts: [{ name: "new" }, { name: "ab" }] };
  ui.type("c");
  expect(value.value.hosts).toEqual([{ name: "new" }, { name: "abc" }]);
});
