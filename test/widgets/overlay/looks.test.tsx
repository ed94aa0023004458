import { Box, Dialog, Form, loadRichText, Tabs, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import "triptych-ui/vitest";
import { expect, test } from "vitest";
import { z } from "zod";
import Widgets from "../../../examples/widgets/app.js";

const clicking = (text) => (ui) => ui.click(ui.getByText(text));

test.each([
  ["overlay/confirm", "alt+4", clicking("Confirm")],
  ["overlay/prompt", "alt+4", clicking("Prompt")],
  ["overlay/popover", "alt+4", clicking("Popover")],
  [
    "overlay/tooltip-and-toast",
    "alt+4",
    clicking("Toast"),
    (ui) => ui.hover({ x: 0, y: 0 }),
    (ui) => ui.hover(ui.getByText("Toast")),
    (ui) => ui.advance(500),
  ],
  [
    "overlay/context-menu",
    "alt+4",
    (ui) => ui.click({ x: 6, y: 7 }, { button: "secondary" }),
    (ui) => ui.press("up", "right"),
  ],
  ["overlay/menu-bar", "alt+4", (ui) => ui.press("f10", "right")],
  ["overlay/palette", "ctrl+p", (ui) => ui.type("theme")],
  ["overlay/form-steps", "alt+6", (ui) => ui.type("\tada\tsecret\n")],
  ["navigation/navigator", "alt+5", clicking("Mars")],
  ["navigation/split", "alt+3", (ui) => ui.drag(ui.getByRole("separator", { name: "Resize" }), { x: 26, y: 5 })],
])("%s", async (name, key, ...steps) => {
  await loadRichText();
  const ui = await render(Widgets, { columns: 64, rows: 16 });
  ui.press(key);
  for (const step of steps) step(ui);
  expect(ui).toMatchScreen(name);
  await expect(ui).toMatchImage(name);
});

test("navigation/tabs", async () => {
  const items = ["Inbox", "Sent", "Spam", "日本語"].map((label) => ({
    label,
    disabled: label === "Spam",
    content: <Text padding={1}>{label} is empty.</Text>,
  }));
  const ui = await render(() => <Tabs autoFocus items={items} value="Sent" />, { columns: 36, rows: 5 });
  expect(ui).toMatchScreen("navigation/tabs");
  await expect(ui).toMatchImage("navigation/tabs");
});

test("overlay/tall-dialog", async () => {
  const schema = z.object({
    host: z.string(),
    user: z.string(),
    password: z.string(),
    port: z.int(),
    keepAlive: z.boolean(),
  });
  const App = () => (
    <Box height="100%" theme="light">
      <Dialog title="Connect">
        <Form schema={schema} onSubmit={() => {}} autoFocus />
      </Dialog>
    </Box>
  );
  const ui = await render(App, { columns: 64, rows: 10 });
  expect(ui).toMatchScreen("overlay/tall-dialog");
  await expect(ui).toMatchImage("overlay/tall-dialog");
});
