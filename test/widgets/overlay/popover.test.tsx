import { Box, DatePicker, List, Popover, signal, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { renderToString } from "triptych-ui/tty";
import { expect, test } from "vitest";
import { show } from "../../support/draw.js";

function Anchored({ top = 0, left = 0, onClick, children = "menu", ...props }) {
  let anchor;
  return (
    <Box marginTop={top} marginLeft={left} onClick={onClick}>
      <Text alignSelf="start" ref={(view) => (anchor = view)}>
        here
      </Text>
      <Popover id="popover" anchor={() => anchor} {...props}>
        {children}
      </Popover>
    </Box>
  );
}

test("lies under its anchor, follows it, flips and stays on screen", async () => {
  const [top, left] = [signal(0), signal(1)];
  const ui = await show(<Anchored top={top} left={left} />, 12, 6);
  expect(ui.text()).toBe(" here\n ╭────╮\n │menu│\n ╰────╯");
  top.value = 4;
  left.value = 8;
  expect(ui.getById("popover").bounds).toEqual({ x: 6, y: 1, width: 6, height: 3 });
});

test("where neither side has room, a list shrinks to the larger, and anything else covers the anchor", async () => {
  const boundsWith = async (content) =>
    (await show(<Anchored top={4}>{content}</Anchored>, 12, 7)).getById("popover").bounds;
  expect(await boundsWith(<List items={[1, 2, 3, 4, 5]} flexShrink={1} />)).toMatchObject({ y: 0, height: 4 });
  expect(await boundsWith("1\n2\n3\n4\n5")).toMatchObject({ y: 0, height: 7 });
});

test("all of a calendar shows where neither side of its field has room", async () => {
  const ui = await show(<DatePicker autoFocus marginTop={6} value="2026-03-14" />, 40, 13);
  ui.press("down");
  expect(ui.text()).toMatch(/March 2026.*30 +31.*╯/s);
});

test("Escape or a click outside closes it, and the click goes no further", async () => {
  const open = signal(true);
  let clicks = 0;
  const ui = await show(<Anchored open={open} onClose={() => (open.value = false)} onClick={() => clicks++} />);
  ui.click({ x: 0, y: 0 });
  expect([ui.text(), clicks]).toEqual(["here", 0]);
  open.value = true;
  ui.press("escape");
  expect(ui.text()).toBe("here");
});

test("an app as tall as its content grows to show it", async () => {
  expect(await renderToString(Anchored)).toBe("here\n╭────╮\n│menu│\n╰────╯");
});

test("stays on screen when its anchor does not, and covers an anchor that leaves it no line", async () => {
  const ui = await show(<Anchored top={9} />, 12, 6);
  expect(ui.getById("popover").bounds).toMatchObject({ y: 3, height: 3 });
  expect((await show(<Anchored top={1} />, 12, 3)).text()).toBe("╭────╮\n│menu│\n╰────╯");
});

test("an inline app grows for a popover, and a flexible view above the anchor stays as it was", async () => {
  const anchor = signal(undefined);
  const open = signal(false);
  const App = () => (
    <>
      <Text flexGrow={1}>log</Text>
      <Text ref={(view) => (anchor.value = view)}>field</Text>
      <Popover open={open} anchor={anchor}>
        <Text>one</Text>
      </Popover>
    </>
  );
  const ui = await render(App, { columns: 12, rows: 20, mode: "inline" });
  open.value = true;
  await ui.idle();
  expect(ui.text().split("\n").slice(0, 2)).toEqual(["log", "field"]);
  expect(ui.text().split("\n")[3]).toContain("one");
});
