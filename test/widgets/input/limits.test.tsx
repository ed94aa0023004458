import fc from "fast-check";
import {
  Box,
  CommandPalette,
  FilePicker,
  graphemes,
  List,
  mount,
  Select,
  signal,
  Text,
  TextArea,
  TextInput,
  useAfterTyping,
  useCommands,
} from "triptych-ui";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { cellsOfFrame } from "../../../src/paint/cells/draw.js";
import { show } from "../../support/draw.js";

async function limited(maxLength, text = "", Field = TextInput) {
  const field = { value: signal(text), onChange: vi.fn() };
  const ui = await show(
    <Field autoFocus maxLength={maxLength} {...field} editorRef={(editor) => (field.editor = editor)} />,
  );
  return Object.assign(field, { ui });
}

describe("maxLength", () => {
  test.each([TextInput, TextArea])("keys past it are ignored, and a paste is cut between characters", async (Field) => {
    const { ui, value, onChange, editor } = await limited(4, "", Field);
    ui.type("ab");
    ui.paste("👩‍👩‍👧🇫🇷e\u0301");
    expect(value.value).toBe("ab👩‍👩‍👧🇫🇷");
    ui.type("xy");
    expect(onChange).toHaveBeenCalledTimes(3);
    editor.select(0, 2);
    ui.paste("1234");
    expect(value.value).toBe("12👩‍👩‍👧🇫🇷");
    ui.press("ctrl+z");
    expect(value.value).toBe("ab👩‍👩‍👧🇫🇷");
  });

  test("what joins the last character is taken, but not without end", async () => {
    const { value, editor } = await limited(2, "a");
    for (const part of "👩‍👧") editor.insert(part);
    expect(value.value).toBe("a👩‍👧");
    for (let count = 0; count < 100; count++) editor.insert("\u0301");
    expect(value.value).toHaveLength(64);
  });

  test("a line end counts as one", async () => {
    const { ui, value } = await limited(4, "a\r\nb", TextArea);
    ui.press("ctrl+end", "enter", "enter");
    expect(value.value).toBe("a\r\nb\r\n");
  });

  test("a value from code is not cut, and the limit may change", async () => {
    const maxLength = signal(2);
    const { ui, value } = await limited(maxLength, "abcd");
    ui.press("end", "x", "ctrl+t", "backspace", "y");
    expect(value.value).toBe("abd");
    maxLength.value = undefined;
    ui.type("z");
    expect(value.value).toBe("abdz");
  });

  test("an emoji that joins the next one through a lone joiner counts as one with it", async () => {
    const { value, editor } = await limited(3, "\u200d👩");
    for (const text of ["👩", "b", "a"]) {
      editor.select(0);
      editor.insert(text);
    }
    expect(value.value).toBe("ab👩\u200d👩");
  });

  test("any edit keeps to it, and takes all that fits", async () => {
    const parts = fc.constantFrom("a", "\u0301", "🇫", "🇷", "👩", "\u200d", "ᄀ", "ᅡ", "\n");
    const texts = fc.array(parts, { maxLength: 4 }).map((list) => list.join(""));
    const count = (text) => [...graphemes(text)].length;
    const { value, editor } = await limited(5, "", TextArea);
    const property = fc.property(fc.array(fc.tuple(fc.nat(12), fc.nat(2), texts), { maxLength: 20 }), (edits) => {
      value.value = "";
      for (const [at, length, text] of edits) {
        editor.select(at, at + length);
        const { anchor, head } = editor.selection.value;
        const [before, after] = [value.value.slice(0, anchor), value.value.slice(head)];
        const most = Math.max(5, count(value.value), count(before + after));
        editor.insert(text);
        if (count(before + text + after) <= 5) expect(value.value).toBe(before + text + after);
        expect(count(value.value)).toBeLessThanOrEqual(most);
      }
    });
    fc.assert(property, { seed: 17, numRuns: 120 });
  });
});

const keysOf = (text) =>
  [...text].map((letter) => ({ type: "key", key: letter === " " ? "space" : letter, text: letter }));
const named = (key) => ({ type: "key", key, text: "" });

/** An app that can be sent many keys at once, as one read from a terminal brings them. */
function running(App) {
  const shown = {};
  const render = (frame) => Object.assign(shown, { text: cellsOfFrame(frame).lines().join("\n"), caret: frame.caret });
  const app = mount(App, { renderer: { render: (frame) => void render(frame) }, size: { width: 40, height: 16 } });
  onTestFinished(() => app.exit());
  return { shown, send: app.send.bind(app) };
}

const WORDS = ["plum tart", "apple pie", "pear", "pie", "peach", "grape", "lime", "fig", "date"];

function Palette() {
  useCommands(WORDS.map((label) => ({ label, run() {} })));
  return <CommandPalette open />;
}

describe("a run of typed keys", () => {
  test("each handler sees every key, and what the last one did", () => {
    const [value, seen] = [signal(""), []];
    let editor;
    const { send } = running(() => (
      <TextArea
        autoFocus
        value={value}
        editorRef={(given) => (editor = given)}
        onKey={({ text }) => seen.push(`${value.value}|${editor.position.offset}|${text}`)}
        onChange={(text) => seen.push(text)}
      />
    ));
    send(...keysOf("abc"));
    expect(seen).toEqual(["|0|a", "a", "a|1|b", "ab", "ab|2|c", "abc"]);
  });

  test("costly work is done once for the run, and before a key that is not text", () => {
    const [value, suggestions, mirrored] = [signal(""), vi.fn(() => []), []];
    const { send } = running(() => {
      const text = useAfterTyping(value);
      return (
        <Box>
          <TextInput autoFocus value={value} suggestions={suggestions} />
          <Text>{() => mirrored.push(text.value)}</Text>
        </Box>
      );
    });
    send(...keysOf("abc"), named("left"), ...keysOf("de"));
    expect([suggestions.mock.calls.flat(), mirrored]).toEqual([
      ["abc", "abdec"],
      ["", "abc", "abdec"],
    ]);
  });

  test("a list searches no more once the text has found nothing", () => {
    const textOf = vi.fn((word) => word);
    const { send } = running(() => (
      <List autoFocus items={WORDS} typeAhead={textOf}>
        {(word) => <Text>{word}</Text>}
      </List>
    ));
    send(...keysOf("xy".repeat(100)));
    expect(textOf.mock.calls.length).toBeLessThan(100);
  });

  const files = { list: () => WORDS.map((name) => ({ name, kind: "file" })) };
  test.each([
    ["TextInput", () => <TextInput autoFocus width={8} suggestions={WORDS} />],
    // A scroll bar narrows the text, so text that only just fits is stable both with one and without.
    ["a TextArea that grows", () => <TextArea autoFocus width={20} rows={1} maxRows={16} lineNumbers />],
    ["a TextArea that scrolls", () => <TextArea autoFocus width={9} rows={3} value={"\n".repeat(9)} lineNumbers />],
    ["Select", () => <Select autoFocus options={WORDS} />],
    ["CommandPalette", Palette],
    ["FilePicker", () => <FilePicker autoFocus fileSystem={files} folder="/" />],
  ])("in %s it ends as the same keys do one at a time", (_, App) => {
    const steps = fc.oneof(
      fc.constantFrom("p", "pi", "pie", "e", "a long word ").map(keysOf),
      fc.constantFrom("up", "down", "backspace", "home").map((key) => [named(key)]),
    );
    const property = fc.property(fc.array(steps, { maxLength: 6 }), (inputs) => {
      const [together, apart] = [running(App), running(App)];
      together.send(...inputs.flat());
      for (const input of inputs.flat()) apart.send(input);
      expect(together.shown).toEqual(apart.shown);
    });
    fc.assert(property, { seed: 17, numRuns: 10 });
  });
});
