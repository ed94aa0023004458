import {
  Box,
  Button,
  Checkbox,
  ColorPicker,
  DatePicker,
  Link,
  Row,
  Select,
  Show,
  Split,
  signal,
  Tabs,
  Text,
  Toggle,
  Tooltip,
} from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";

const CONTROLS = {
  button: (children, act) => <Button autoFocus onPress={act} children={children} />,
  link: (children, act) => <Link autoFocus onPress={act} children={children} />,
  checkbox: (children, act) => <Checkbox autoFocus onChange={act} children={children} />,
  switch: (children, act) => <Toggle autoFocus onChange={act} children={children} />,
};

for (const [role, control] of Object.entries(CONTROLS)) {
  test(`a ${role} holds a component that gives a row, and runs it once`, async () => {
    let [runs, presses] = [0, 0];
    const Content = () => {
      runs++;
      return (
        <Row gap={2}>
          <Text>*</Text>
          <Text>Launch</Text>
        </Row>
      );
    };
    const ui = await render(() => control(<Content />, () => presses++));
    ui.click(ui.getByText("Launch"));
    ui.press("enter");
    expect([ui.text(), runs, presses]).toEqual([expect.stringContaining("*  Launch"), 1, 2]);
    expect(ui.getByRole(role, { name: /Launch/ }).focused).toBe(true);
  });

  test(`a ${role} keeps focus when its text gives way to boxes, and back`, async () => {
    const busy = signal(false);
    const content = (
      <Show when={busy} fallback="Go">
        <Box>
          <Text>One</Text>
          <Text>Two</Text>
        </Box>
      </Show>
    );
    const ui = await render(() => [control(content, () => {}), <Text>after</Text>], { columns: 20, rows: 3 });
    const [before, view] = [ui.text(), ui.focused];
    busy.value = true;
    expect(ui.text()).toMatch(/One\n +Two\nafter|One\nTwo\nafter/);
    busy.value = false;
    expect([ui.text(), ui.focused === view]).toEqual([before, true]);
  });
}

test("a text still refuses a box, also inside a button", async () => {
  const view = () => (
    <Button>
      <Text>
        <Box />
      </Text>
    </Button>
  );
  await expect(render(view)).rejects.toThrow("holds a box");
});

test("a tab's heading holds views and follows live items, and its label is its name", async () => {
  const count = signal(1);
  const heading = (unread) => (
    <Row gap={1}>
      <Text>Mail</Text>
      <Text>{unread}</Text>
    </Row>
  );
  const items = () => [
    { label: "Home", content: "home" },
    { label: "Inbox", heading: heading(count.value), content: "inbox" },
  ];
  const ui = await render(() => <Tabs items={items} />, { columns: 16, rows: 3 });
  count.value = 2;
  ui.click(ui.getByRole("tab", { name: "Inbox" }));
  expect(ui.text().split("\n")).toEqual([" Home  Mail 2", "──────━━━━━━━━──", "inbox"]);
});

test("checked is a checkbox's value, in the picture and for a screen reader", async () => {
  const on = signal(true);
  const ui = await render(
    () => [<Checkbox autoFocus checked={on} children="a" />, <Checkbox checked value={false} children="b" />],
    { rows: 2 },
  );
  expect(ui.text()).toBe("[✓] a\n[ ] b");
  ui.press("space");
  expect([ui.text(), on.value]).toEqual(["[ ] a\n[ ] b", false]);
});

test("a button or link without children shows its label, and a button follows its href", async () => {
  const ui = await render(
    () => [<Button autoFocus label="Docs" href="https://example.com/" />, <Link label="More" />],
    { rows: 2 },
  );
  ui.press("enter");
  expect([ui.text(), ui.clipboard]).toEqual([" Docs\nMore", "https://example.com/"]);
});

test.each([Select, DatePicker, ColorPicker])("expanded opens the panel of %o, and is kept in step", async (Picker) => {
  const [open, more] = [signal(false), Picker === Select ? { options: ["a", "b"] } : {}];
  const ui = await render(() => <Picker autoFocus expanded={open} {...more} />);
  open.value = true;
  expect(ui.text()).toContain("╭");
  ui.press("escape");
  expect([open.value, ui.text().includes("╭")]).toEqual([false, false]);
});

test("autoFocus and focusable go to the part of a split or of tabs that takes keys", async () => {
  const share = signal(0.5);
  const ui = await render(() => (
    <Split autoFocus value={share}>
      <Tabs focusable={false} items={[{ label: "A", content: "a" }]} />
      <Text>b</Text>
    </Split>
  ));
  ui.press("tab", "left");
  expect(share.value).toBeLessThan(0.5);
});

test("a ref among the defaults does not displace the widget's own", async () => {
  const seen = [];
  const defaults = { ref: (view) => void seen.push(view) };
  const ui = await render(() => (
    <Split defaults={defaults}>
      <Tooltip alignSelf="start" defaults={defaults} text="Tip">
        <Button autoFocus defaults={defaults} label="a" />
      </Tooltip>
      <Text>b</Text>
    </Split>
  ));
  ui.advance(500);
  expect(ui.getByRole("tooltip").bounds.y).toBe(1);
  ui.press("tab", "left");
  expect(seen).toHaveLength(3);
});

test.each([
  { variant: "primary" },
  { variant: "danger" },
  {},
  { variant: "quiet", autoFocus: true },
  { disabled: true },
])("muted text in a button with %j has the colour of its other text", async (props) => {
  const ui = await render(() => (
    <Button {...props}>
      <Row>
        <Text>A</Text>
        <Text color="muted">B</Text>
      </Row>
    </Button>
  ));
  expect(ui.cell(2, 0)).toEqual({ ...ui.cell(1, 0), text: "B" });
});
