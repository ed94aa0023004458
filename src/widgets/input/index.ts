export type { Completion, CompletionContext, CompletionSource, Completions } from "./completion-source.js";
export type { StyledRange } from "./draw-text.js";
export type { TextEditor } from "./editor.js";
export type { TextSelection } from "./edits.js";
export type { Suggestions } from "./suggestions.js";
export { TextArea, type TextAreaProps } from "./text-area.js";
export { TextInput, type TextInputProps } from "./text-input.js";
