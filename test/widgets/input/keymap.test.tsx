import { Box, CellRenderer, mount, ScrollView, signal, Text, TextArea, TextInput } from "triptych-ui";
import { expect, onTestFinished, test } from "vitest";
import { parseChord } from "../../../src/events/chord.js";
import { show } from "../../support/draw.js";

function fieldOn(keymap) {
  const value = signal("one two");
  const backend = {
    renderer: new CellRenderer(),
    size: { width: 20, height: 2 },
    environment: { keymap },
    embedded: true,
  };
  const app = mount(() => <TextInput autoFocus value={value} />, backend);
  onTestFinished(() => app.exit());
  const press = (chords) => chords.split(" ").map((chord) => app.send(parseChord(chord)));
  return { value, press };
}

test.each([
  [undefined, "ctrl+a x", "xone two"],
  ["mac", "ctrl+a x", "xone two"],
  ["mac", "meta+a x", "x"],
  ["mac", "alt+left ctrl+k", "one "],
  ["pc", "ctrl+a x", "x"],
  ["pc", "ctrl+backspace ctrl+z", "one two"],
  ["pc", "ctrl+backspace ctrl+z ctrl+y", "one "],
])("with the keymap %s, %s gives %j", (keymap, chords, text) => {
  const { value, press } = fieldOn(keymap);
  press(chords);
  expect(value.value).toBe(text);
});

test.each([
  ["pc", "ctrl+f ctrl+d ctrl+e ctrl+h ctrl+k ctrl+u alt+d alt+f"],
  ["mac", "meta+f alt+a alt+b alt+d alt+f alt+z"],
])("with the keymap %s, a field leaves %s to the browser", (keymap, chords) => {
  const { value, press } = fieldOn(keymap);
  expect(press(chords)).not.toContain(true);
  expect(value.value).toBe("one two");
});

const page = (field) => (
  <ScrollView height="100%">
    <Box height={8} flexShrink={0} />
    {field}
    <Text>{"more\n".repeat(30)}</Text>
  </ScrollView>
);

test("the caret stays in sight when the screen shrinks, also in a field taller than the screen", async () => {
  const ui = await show(page(<TextArea autoFocus rows={6} flexShrink={0} />), 20, 20);
  ui.type("1\n2\n3\n4\n5\nlast");
  ui.resize(20, 3);
  expect(ui.text().split("\n")[ui.caret.y]).toContain("last");
});

test("a field that was scrolled away stays away on a resize, and comes back when it is typed in", async () => {
  const ui = await show(page(<TextInput autoFocus flexShrink={0} />), 20, 10);
  ui.scroll({ x: 1, y: 1 }, 20);
  ui.resize(20, 9);
  expect(ui.caret).toBeUndefined();
  ui.type("x");
  expect(ui.text().split("\n")[ui.caret.y]).toContain("x");
});
