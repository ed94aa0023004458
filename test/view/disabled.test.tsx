import { Box, Button, Show, signal, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

test("controls look disabled inside a disabled view, also those that come later, and other views do not", async () => {
  const [off, later] = [signal(false), signal(false)];
  const look = { disabledStyle: { italic: true } };
  const ui = await show(
    <Box disabled={off}>
      <Text {...look}>text</Text>
      <Button {...look}>first</Button>
      <Show when={later}>
        <Button {...look}>later</Button>
      </Show>
      <Button {...look} disabled>
        always
      </Button>
    </Box>,
  );
  const italic = (...texts) =>
    texts.map((text) => ui.getByText(text).bounds).map(({ x, y }) => ui.cell(x + 2, y).italic);
  off.value = true;
  later.value = true;
  expect(italic("text", "first", "later", "always")).toEqual([false, true, true, true]);
  off.value = false;
  expect(italic("text", "first", "later", "always")).toEqual([false, false, false, true]);
});
