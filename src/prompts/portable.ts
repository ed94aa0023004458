// The part of the entry that needs no process. A bundler for the browser gets this in place of `index.ts`.

export { Cancelled, Unanswered } from "./errors.js";
export type { PromptOutput } from "./output/index.js";
export type { PromptLog } from "./output/messages.js";
export type { TableOptions } from "./output/table.js";
export type { RunningTask, Task, TaskResults, TasksOptions } from "./output/task.js";
export type { Prompts } from "./prompts.js";
export type { QuestionOptions, Validate } from "./questions/ask.js";
export type { OptionValue, PromptOption } from "./questions/choices.js";
export type { DateOptions } from "./questions/date.js";
export type { EditorOptions } from "./questions/editor.js";
export type { FormOptions } from "./questions/form.js";
export type { MultiselectOptions } from "./questions/multiselect.js";
export type { NumberOptions } from "./questions/number.js";
export type { PathOptions } from "./questions/path.js";
export type { SearchOptions } from "./questions/search.js";
export type { SelectOptions } from "./questions/select.js";
export type { TextOptions } from "./questions/text.js";
export { type ScriptOptions, type ScriptProps, script } from "./script.js";
