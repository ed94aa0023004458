import { signal, TextArea, TextInput } from "triptych-ui";
import { describe, expect, test } from "vitest";
import { show } from "../../support/draw.js";

const LONG = "the quick brown fox jumps| over the lazy dog again";

describe.each([TextInput, TextArea])("a value that code writes into %o", (Field) => {
  test.each([
    ["|", "make test|"],
    ["make|", "make test|"],
    ["ma|ke tests", "ls|"],
    ["|make test", "git log|"],
    ["one| two", "one| two three"],
    ["one| two", "zero one| two"],
    ["one| two", "ONE| TWO"],
    ["one [two| three", "zero one [two| three"],
    [LONG, `> ${LONG}.`],
  ])("takes %j to %j", async (before, after) => {
    const plain = (text) => text.replace(/[[|]/g, "");
    const selectionIn = (text) => {
      const head = text.replace("[", "").indexOf("|");
      return { anchor: text.includes("[") ? text.indexOf("[") : head, head };
    };
    const value = signal(plain(before));
    let editor;
    await show(<Field autoFocus value={value} editorRef={(given) => (editor = given)} />);
    editor.select(selectionIn(before).anchor, selectionIn(before).head);
    value.value = plain(after);
    expect(editor.selection.value).toEqual(selectionIn(after));
  });
});

test.each([
  [{ autoFocus: true }, 3],
  [{}, 0],
  [{ autoFocus: true, readOnly: true }, 0],
])("lines that come into an empty area with %j leave the caret at %i", async (props, head) => {
  const value = signal("");
  let editor;
  await show(<TextArea {...props} value={value} editorRef={(given) => (editor = given)} />);
  value.value = "a\nb";
  expect(editor.selection.value.head).toBe(head);
});
