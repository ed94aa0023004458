import { signal, TextInput } from "triptych-ui";
import { show } from "../../support/draw.js";

/** A focused field with no edge or padding, so that the screen's columns are the text's. */
export async function field(text, props = {}, { Field = TextInput, columns = 20, rows = 6 } = {}) {
  const value = typeof text === "string" ? signal(text) : text;
  let editor;
  const view = (
    <Field value={value} autoFocus border="none" padding={0} editorRef={(given) => (editor = given)} {...props} />
  );
  const ui = await show(view, columns, rows);
  /** The text, with `|` at the caret and `^` at the other end of a selection. */
  const marked = () => {
    const { anchor, head } = editor.selection.value;
    const marks =
      anchor === head
        ? [[head, "|"]]
        : [
            [head, "|"],
            [anchor, "^"],
          ].sort((a, b) => b[0] - a[0]);
    return marks.reduce((all, [at, mark]) => all.slice(0, at) + mark + all.slice(at), value.value);
  };
  return { ui, value, editor, marked };
}
