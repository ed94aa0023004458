import {
  Box,
  Button,
  Checkbox,
  Divider,
  Link,
  RadioGroup,
  Row,
  Slider,
  Spinner,
  Stepper,
  signal,
  Text,
  Toggle,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test, vi } from "vitest";
import { draw, show } from "../../support/draw.js";

const after = (ui, value, keys) => keys.split(" ").map((key) => [ui.press(key), value.value][1]);

test.each([
  [Checkbox, "checkbox", "[ ] Wrap", "[✓] Wrap"],
  [Toggle, "switch", "○── Wrap", "━━● Wrap"],
])("$name flips by key and click, and follows its signal", async (Control, role, off, on) => {
  const [value, onChange] = [signal(false), vi.fn()];
  const ui = await show(
    <Control value={value} onChange={onChange} autoFocus>
      Wrap
    </Control>,
  );
  ui.press("space");
  expect([ui.text(), ui.cell(4, 0).underline]).toEqual([on, "single"]);
  ui.click({ x: 15, y: 0 });
  ui.click(ui.getByRole(role, { name: "Wrap" }));
  expect([ui.text(), onChange.mock.calls]).toEqual([off, [[true], [false]]]);
  value.value = true;
  expect(ui.app.semantics()[0]).toMatchObject({ role, checked: true });
});

test("a radio group goes round its enabled options, as one Tab stop", async () => {
  const value = signal(undefined);
  const options = ["a", { value: 2, label: "two", disabled: true }, { value: null, label: "none" }];
  const ui = await show([<RadioGroup options={options} value={value} autoFocus />, <Button>OK</Button>]);
  expect(after(ui, value, "space down down up home end")).toEqual(["a", null, "a", null, "a", null]);
  ui.click(ui.getByText("two"));
  expect(ui.text()).toBe("( ) a\n( ) two\n(●) none\n OK");
  ui.click(ui.getByRole("radio", { name: "a" }));
  ui.press("tab");
  expect([value.value, ui.focused.role]).toEqual(["a", "button"]);
});

test("a slider moves in exact steps, by key and by drag", async () => {
  const value = signal(0);
  const ui = await show(<Slider value={value} max={1} step={0.1} autoFocus />, 15);
  expect(after(ui, value, "right right right left end right home")).toEqual([0.1, 0.2, 0.3, 0.2, 1, 1, 0]);
  ui.click({ x: 7, y: 0 });
  expect(ui.text()).toBe("━━━━━━━◉─── 0.7");
  ui.drag({ x: 3, y: 0 }, { x: 14, y: 3 });
  expect(value.value).toBe(1);
  value.value = 0.25;
  expect([ui.text().endsWith("0.25"), after(ui, value, "left")]).toEqual([true, [0.2]]);
});

test("a slider reaches an end that lies between steps", async () => {
  const value = signal(1);
  const ui = await show(<Slider value={value} min={1} max={8} step={3} autoFocus />);
  expect(after(ui, value, "right right right left")).toEqual([4, 7, 8, 7]);
});

test("a stepper steps, takes typing, and corrects it only when the user is done", async () => {
  const value = signal(12);
  const ui = await show([<Stepper value={value} min={10} max={50} step={1} autoFocus />, <Button>OK</Button>]);
  expect(after(ui, value, "up pagedown ctrl+u 2 5 0")).toEqual([13, 10, 10, 10, 25, 25]);
  expect([ui.text(), ui.cell(2, 0).color]).toEqual([expect.stringContaining("250"), "red"]);
  expect(after(ui, value, "enter ctrl+u x tab")).toEqual([50, 50, 50, 50]);
  expect(ui.text()).toContain("│ 50");
});

test("a stepper takes a fraction a key at a time, and an arrow replaces unfinished text", async () => {
  const value = signal(undefined);
  const ui = await show(<Stepper value={value} max={0} step={0.5} autoFocus />);
  ui.type("-1.25");
  expect(after(ui, value, "up up up x up")).toEqual([-1, -0.5, 0, 0, 0]);
  expect(ui.text()).not.toContain("x");
});

test("a stepper's button repeats while it is held", async () => {
  const value = signal(0);
  const ui = await show(<Stepper value={value} max={99} />);
  const { x, y } = ui.getByRole("button", { name: "Increase" }).bounds;
  ui.send({ type: "pointer", action: "down", button: "primary", x, y });
  ui.advance(400 + 60 * 3);
  ui.send({ type: "pointer", action: "up", button: "primary", x, y });
  ui.advance(1000);
  ui.click(ui.getByRole("button", { name: "Decrease" }));
  expect([value.value, ui.focused.role]).toEqual([4, "spinbutton"]);
});

test("a link works inside text, and is copied where nothing can open it", async () => {
  const onPress = vi.fn();
  const ui = await show(
    <Text>
      See <Link href="https://example.com/a">this</Link> or <Link onPress={onPress}>that</Link>
    </Text>,
  );
  expect(ui.cell(4, 0).href).toBe("https://example.com/a");
  ui.press("tab", "enter");
  expect([ui.clipboard, ui.cell(4, 0).inverse]).toEqual(["https://example.com/a", true]);
  ui.click(ui.getByRole("link", { name: "that" }));
  expect(onPress).toHaveBeenCalledOnce();
});

test("a spinner turns on the app's clock, unless motion is reduced", async () => {
  const frames = [];
  for (const reducedMotion of [false, true]) {
    const ui = await render(() => <Spinner>Wait</Spinner>, { reducedMotion });
    ui.advance(160);
    frames.push(ui.text());
  }
  expect(frames).toEqual(["⠹ Wait", "⠋ Wait"]);
});

test("a divider spans its parent, however that aligns its children", async () => {
  const row = (
    <Row alignItems="center">
      <Text>{"a\nb"}</Text>
      <Divider direction="vertical" />c
    </Row>
  );
  expect(
    await draw(
      <Box alignItems="center">
        <Divider title="T" />
        {row}
      </Box>,
      9,
    ),
  ).toEqual(
    ["── T ────", "   a│c", "   b│"].map((line, y) => (y === 0 ? line : expect.stringMatching(/^ {3}[ab]│c?$/))),
  );
});

test("a primary button gives up the accent while the button beside it has focus", async () => {
  const ui = await show(
    <Row>
      <Button variant="primary">A</Button>
      <Button>B</Button>
      <Button variant="danger">C</Button>
    </Row>,
  );
  const fills = () => [1, 4, 7].map((x) => ui.cell(x, 0).background);
  expect(fills()).toEqual(["cyan", "blackBright", "red"]);
  ui.press("tab", "tab");
  expect(fills()).toEqual(["blackBright", "cyan", "red"]);
});

test("without colour a button has brackets, in the same width, and focus is inverse", async () => {
  const ui = await render(
    () => (
      <Row>
        <Button autoFocus>A</Button>
        <Button>B</Button>
      </Row>
    ),
    { color: false },
  );
  expect([ui.text(), ui.cell(1, 0).inverse, ui.cell(4, 0).inverse]).toEqual(["[A][B]", true, false]);
});

test.each([
  [<Button variant="big" />, 'Invalid variant="big"'],
  [<Slider min={5} max={1} />, "Invalid range on <Slider>: from 5 to 1"],
  [<Stepper step={0} />, "Invalid step={0} on <Stepper>"],
  [<RadioGroup options={[{ name: "a" }]} />, "Invalid option on <RadioGroup>"],
])("a bad prop is named %#", (view, message) => expect(show(view)).rejects.toThrow(message));

test("a button keeps its own size, and is aligned by its parent", async () => {
  const place = async (props) =>
    (
      await show(
        <Box width={10} height={3} {...props}>
          <Button>OK</Button>
        </Box>,
      )
    ).getByRole("button").bounds;
  expect(await place({})).toEqual({ x: 0, y: 0, width: 4, height: 1 });
  expect(await place({ alignItems: "center" })).toEqual({ x: 3, y: 0, width: 4, height: 1 });
  expect(await place({ flexDirection: "row" })).toEqual({ x: 0, y: 0, width: 4, height: 1 });
  expect(await place({ flexDirection: "row", alignItems: "end" })).toEqual({ x: 0, y: 2, width: 4, height: 1 });
});

test("a row of radio buttons wraps, so that none is out of sight", async () => {
  const ui = await show(<RadioGroup flexDirection="row" options={["one", "two", "three"]} />, 18);
  expect(ui.text()).toBe("( ) one  ( ) two\n( ) three");
});

test("a divider follows a direction that changes", async () => {
  const direction = signal("horizontal");
  const ui = await render(() => <Divider direction={direction} flexGrow={0} minWidth={1} />, { columns: 3, rows: 1 });
  expect(ui.text()).toBe("───");
  direction.value = "rtl";
  expect(ui.text()).toBe("───");
  direction.value = "vertical";
  expect(ui.text()).not.toContain("─");
});
