import { ScrollView, signal, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, onTestFinished, test } from "vitest";

const words = (from, count) => Array.from({ length: count }, (_, index) => `w${from + index}`).join(" ");
const firstWord = (ui) => ui.text().slice(0, 4);

/** Words from w100 up, four to a row, with five rows above the top edge. */
async function scrolled(text = words(100, 101)) {
  const App = () => (
    <ScrollView autoFocus flex={1} scrollbar={false}>
      <Text>{text}</Text>
    </ScrollView>
  );
  const ui = await render(App, { columns: 20, rows: 3 });
  onTestFinished(() => ui.dispose());
  ui.press("down", "down", "down", "down", "down");
  expect(firstWord(ui)).toBe("w120");
  return ui;
}

function resizeAndReturn(ui) {
  for (const columns of [25, 30, 15, 35, 40, 10, 20]) ui.resize(columns, 3);
}

test("text is back at the same row when the width is back", async () => {
  const ui = await scrolled(words(100, 301));
  resizeAndReturn(ui);
  expect(firstWord(ui)).toBe("w120");
});

test("a scroll between two resizes is kept", async () => {
  const ui = await scrolled();
  ui.resize(25, 3);
  ui.resize(20, 3);
  ui.press("down", "down");
  ui.resize(25, 3);
  ui.resize(20, 3);
  expect(firstWord(ui)).toBe("w128");
});

test("text that has grown keeps its place through a resize", async () => {
  const text = signal(words(100, 101));
  const ui = await scrolled(text);
  text.value = words(100, 400);
  expect(firstWord(ui)).toBe("w120");
  resizeAndReturn(ui);
  expect(firstWord(ui)).toBe("w120");
});
