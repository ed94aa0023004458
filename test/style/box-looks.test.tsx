import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { encode } from "fast-png";
import { Box, imageUrl, parseCss, Row, signal, styleSheet, Text, TextInput } from "triptych-ui";
import { PALETTES } from "triptych-ui/backend";
import { render } from "triptych-ui/testing";
import { expect, onTestFinished, test } from "vitest";
import { detectCapabilities } from "../../src/backends/tty/capabilities.js";
import { Caret } from "../../src/backends/tty/output/caret.js";
import { draw, show } from "../support/draw.js";

test("each corner has a radius of its own, from a string, a prop or CSS", async () => {
  const sheet = await parseCss("Box { border-radius: 1 0; border-bottom-left-radius: 2 }");
  const box = (props) => draw(<Box border width={5} height={3} {...props} />);
  expect(await box({ radius: "1 0 0 0" })).toEqual(["╭───┐", "│   │", "└───┘"]);
  expect(await box({ radiusTopRight: 0, radius: 1 })).toEqual(["╭───┐", "│   │", "╰───╯"]);
  expect(await box({ sheet })).toEqual(["╭───┐", "│   │", "╰───╯"]);
});

test("moving a radius to another corner repaints, and radii, shadows and radial gradients glide", async () => {
  const on = signal(false);
  const ui = await show(
    <Box
      id="box"
      border
      height={3}
      transition="100ms linear"
      radius={() => (on.value ? "0 2 0 0" : "2 0 0 0")}
      radiusBottomLeft={() => (on.value ? 1 : undefined)}
      shadow={() => (on.value ? "2 2 #ff0000, 4 0 #0000ff" : "0 0 #ff0000")}
      background={() => `radial-gradient(circle ${on.value ? "8 at right" : "4 at left"}, #ffffff, #000000)`}
    />,
  );
  on.value = true;
  ui.advance(50);
  expect(ui.styleOf(ui.getById("box"))).toMatchObject({
    radius: [1, 1, 0, 0],
    radiusBottomLeft: 0.5,
    shadow: [
      { x: 1, y: 1 },
      { x: 2, y: 0 },
    ],
    background: { radial: { size: [6], center: ["50%", "50%"] } },
  });
  const radius = signal("1 0 0 0");
  const plain = await show(<Box border width={4} height={2} radius={radius} />);
  radius.value = "0 1 0 0";
  expect(plain.text()).toBe("┌──╮\n└──┘");
});

test("of several shadows the first is on top, and all go when they are taken away", async () => {
  const shadow = signal("1 1 #ff0000, 2 3 #0000ff");
  const ui = await show(<Box width={4} height={3} background="#ffffff" shadow={shadow} />);
  expect([ui.cell(3, 3).background, ui.cell(5, 5).background]).toEqual(["#ff0000", "#0000ff"]);
  shadow.value = "none";
  expect(ui.cell(5, 5).background).toBe(ui.cell(19, 5).background);
});

test.each([
  ["#ffffff, #000000", { x: 0.5, y: 0.5, radiusX: Math.SQRT1_2, radiusY: Math.SQRT1_2 }],
  ["circle closest-side, red, blue", { radiusX: 0.25, radiusY: 0.5 }],
  ["circle farthest-side at top left, red, blue", { x: 0, y: 0, radiusX: 1, radiusY: 2 }],
  ["circle 5 at 25% 1, red 10%, blue", { x: 0.25, y: 0.2, radiusX: 0.25, radiusY: 0.5 }],
  ["50% 2, red, blue", { radiusX: 0.5, radiusY: 0.4 }],
  ["5, red, blue", { radiusX: 0.25, radiusY: 0.5 }],
])("radial-gradient(%s) has the ellipse that CSS gives it", async (inside, expected) => {
  const ui = await show(<Box width={20} height={5} background={`radial-gradient(${inside})`} />);
  const { radial } = ui.frame().ops.find((op) => op.gradient).gradient;
  for (const [name, value] of Object.entries(expected)) expect(radial[name]).toBeCloseTo(value);
});

test.each([
  [{ radius: "1 2 3 4 5" }, /at most 4/],
  [{ shadow: "1 1 red," }, /x y blur colour/],
  [{ background: "radial-gradient(circle 50%, red, blue)" }, /is not a shape/],
  [{ backgroundImage: "url(a.png)" }, /imageUrl/],
])("%o is refused", async (props, message) => {
  await expect(show(<Box {...props} />)).rejects.toThrow(message);
});

function folderWithPicture() {
  const folder = mkdtempSync(join(tmpdir(), "triptych-background-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "Green (1).png"), encode({ width: 1, height: 1, data: Uint8Array.of(0, 255, 0, 255) }));
  return folder;
}

test.each([
  'Text { background-color: #ff0000; background-image: url("Green (1).png"); background-size: contain }',
  "Text { --picture: URL('./Green (1).png'); background: #ff0000 var(--picture); background-size: contain }",
])("a url() starts from the sheet's folder, and lies between the colour and the text: %s", async (css) => {
  const sheet = await parseCss(css, { file: join(folderWithPicture(), "app.css") });
  const ui = await show(
    <Text sheet={sheet} width={8} height={2} textAlign="center">
      Hi
    </Text>,
  );
  expect([ui.cell(0, 0).background, ui.cell(2, 1).background]).toEqual(["#ff0000", "#00ff00"]);
  expect(ui.cell(3, 0)).toMatchObject({ text: "H", background: "#00ff00" });
});

test("a background image loads only when it shows, and one that fails is reported and leaves the app running", async () => {
  const folder = folderWithPicture();
  const sheet = styleSheet({ Box: { backgroundImage: imageUrl(join(folder, "Green (1).png")) } });
  const ui = await show(
    <Box sheet={sheet} height={2} hoverStyle={{ backgroundImage: imageUrl(join(folder, "none.png")) }} />,
  );
  expect(ui.cell(0, 0).background).toBe("#00ff00");
  ui.hover({ x: 0, y: 0 });
  await expect(ui.loads.finish(() => ui.flush())).rejects.toThrow(
    /Cannot load the background image ".*none.png": there is no such file/,
  );
  ui.hover({ x: 0, y: 4 });
  await ui.loads.finish(() => ui.flush());
  expect(ui.cell(0, 0).background).toBe("#00ff00");
});

test("a caret takes the inherited caretColor, and a terminal gets its own colour back", async () => {
  const ui = await show(
    <Box caretColor="#ff8800">
      <TextInput autoFocus />
    </Box>,
  );
  const { caret, caretColor } = ui.frame();
  const cursor = new Caret(detectCapabilities({ TERM: "xterm" }, true));
  expect(cursor.follow(caret, caretColor, PALETTES.dark)).toContain("\x1b]12;#ff8800\x07");
  expect(cursor.follow(caret, caretColor, PALETTES.dark)).toBe("");
  expect(cursor.follow(caret, undefined, PALETTES.dark)).toBe("\x1b]112\x07");
  expect(cursor.leave()).not.toContain("\x1b]");
  for (const env of [{ TERM: "linux" }, { TERM: "xterm", NO_COLOR: "1" }]) {
    expect(new Caret(detectCapabilities(env, true)).follow(caret, caretColor, PALETTES.dark)).not.toContain("\x1b]");
  }
});

test.each(["drop", "escape"])("a drag styles its source and its target until a %s", async (ending) => {
  const sheet = styleSheet({ ":drag-over": { bold: true }, "#source:dragging + Text": { italic: true } });
  const ui = await render(() => (
    <Row sheet={sheet} gap={4}>
      <Text id="source" onDrag={() => {}} activeStyle={{ color: "blue" }} draggingStyle={{ color: "red" }}>
        a
      </Text>
      <Text onDrop={() => {}} dragOverStyle={{ color: "green" }}>
        b
      </Text>
    </Row>
  ));
  const [source, target] = [ui.getByText("a"), ui.getByText("b")];
  ui.pointerDown(source);
  expect(ui.styleOf(source).color).toBe("blue");
  ui.pointerMove(target);
  expect(ui.styleOf(source).color).toBe("red");
  expect(ui.styleOf(target)).toMatchObject({ color: "green", bold: true, italic: true });
  if (ending === "escape") ui.press("escape");
  else ui.pointerUp(target);
  expect(ui.styleOf(source).color).not.toBe("red");
  expect(ui.styleOf(target)).toMatchObject({ color: "default", bold: false, italic: false });
});
