import { Box, Row, signal, Text } from "triptych-ui";
import { expect, test } from "vitest";
import { show } from "../support/draw.js";

test("viewAt gives the view on top, and nothing outside every view", async () => {
  const ui = await show(
    <Box id="page" height={3}>
      <Text id="under">underneath</Text>
      <Box id="over" position="absolute" left={2} width={3} height={1} />
    </Box>,
  );
  const ids = [0, 3, 5].map((x) => ui.viewAt({ x, y: 0 })?.id);
  expect([...ids, ui.viewAt({ x: 0, y: 2 })?.id]).toEqual(["under", "over", "under", "page"]);
  expect(ui.viewAt({ x: 0, y: 5 })).toBeUndefined();
});

test("hovered, pressed and focused follow the pointer", async () => {
  const ui = await show(
    <Box id="card" focusable>
      <Text id="label">Press</Text>
    </Box>,
  );
  const [card, label] = [ui.getById("card"), ui.getById("label")];
  expect([ui.hovered, ui.pressed]).toEqual([undefined, undefined]);
  ui.hover(label);
  expect([ui.hovered?.id, ui.pressed]).toEqual(["label", undefined]);
  ui.pointerDown(label);
  expect(ui.pressed).toBe(label);
  expect(ui.stateOf(card)).toMatchObject({ hovered: true, pressed: true, focused: true, focusVisible: false });
  ui.pointerUp(label);
  expect(ui.stateOf(card)).toMatchObject({ hovered: true, pressed: false });
});

test("a tap is a touch that leaves no hover, and a long press is no click", async () => {
  const log = [];
  const note = (name) => (event) => log.push(`${name} ${event.pointerType}`);
  const ui = await show(<Box id="pad" height={2} onClick={note("click")} onLongPress={note("hold")} />);
  const pad = ui.getById("pad");
  ui.tap(pad);
  expect(ui.hovered).toBeUndefined();
  ui.longPress(pad);
  ui.longPress(pad, { pointerType: "mouse" });
  ui.longPress(pad, { ms: 499 });
  expect(log).toEqual(["click touch", "hold touch", "hold mouse", "click touch"]);
});

test("styleOf gives inherited and themed values as props take them", async () => {
  const ui = await show(
    <Box id="box" theme={{ accent: "#ff8800" }} color="accent" width="50%" paddingX={2} border borderColor="red">
      <Text id="text" bold background="linear-gradient(90deg, red, #0000ff)">
        Hi
      </Text>
    </Box>,
  );
  expect(ui.styleOf(ui.getById("box"))).toMatchObject({
    width: "50%",
    paddingLeft: 2,
    borderTop: "single",
    borderTopColor: "red",
    background: "transparent",
    theme: { accent: "#ff8800" },
  });
  expect(ui.styleOf(ui.getById("text"))).toMatchObject({
    color: "#ff8800",
    bold: true,
    width: "auto",
    background: { angle: 90, stops: [{ color: "red" }, { color: "#0000ff" }] },
  });
});

test("paintOrder follows zIndex, and it and viewportOf follow scrolling", async () => {
  const ui = await show(
    <Row>
      <Box id="top" zIndex={1} width={2} height={1} />
      <Box id="list" width={8} height={4} border overflow="scroll">
        {["a", "b", "c", "d"].map((id) => (
          <Text id={id}>{id}</Text>
        ))}
      </Box>
    </Row>,
  );
  const order = () => ui.paintOrder().flatMap((view) => view.id ?? []);
  expect(order()).toEqual(["list", "a", "b", "top"]);
  ui.getById("list").scrollTo({ y: 2 });
  expect(ui.viewportOf(ui.getById("list"))).toEqual({ x: 0, y: 2, width: 6, height: 2 });
  expect(order()).toEqual(["list", "c", "d", "top"]);
});

test("repainted gives the rows that a change cost", async () => {
  const word = signal("one");
  const ui = await show(
    <Box>
      <Text>Fixed</Text>
      <Text>{word}</Text>
    </Box>,
  );
  expect(ui.repainted(() => (word.value = "two"))).toEqual([1]);
  expect(ui.repainted(() => (word.value = "two"))).toEqual([]);
  expect(ui.repainted(() => ui.press("x"))).toEqual([]);
});

test("a view that has gone cannot be inspected", async () => {
  const ui = await show(<Box id="box" />);
  const box = ui.getById("box");
  ui.dispose();
  expect(() => ui.styleOf(box)).toThrow("no longer mounted");
});

test("getAllByText gives every match in order, or none", async () => {
  const ui = await show(["one", "two", "one"].map((text, index) => <Text id={`line${index}`}>{text}</Text>));
  expect(ui.getAllByText("one").map(({ id }) => id)).toEqual(["line0", "line2"]);
  expect(ui.getAllByText("three")).toEqual([]);
});

test("styleOf gives the side that text is aligned to, and a flex container's defaults", async () => {
  const ui = await show(<Box id="a" justifyContent="end" children={<Text id="b" direction="rtl" children="b" />} />);
  expect(ui.styleOf(ui.getById("a"))).toMatchObject({
    textAlign: "left",
    titleAlign: "left",
    justifyContent: "flex-end",
    alignItems: "stretch",
    minWidth: 0,
    overflow: "auto",
  });
  expect(ui.styleOf(ui.getById("b")).textAlign).toBe("right");
});
