export { CodeEditor } from "./code-editor.js";
export type { CodeEditorProps, CodeMark } from "./props.js";
