// The part of the entry that needs no process. A bundler for the browser gets this in place of `index.ts`.

export { Cancelled, Unanswered } from "./errors.js";
export type { Prompts } from "./prompts.js";
export type { QuestionOptions, Validate } from "./questions/ask.js";
export type { TextOptions } from "./questions/text.js";
export { type ScriptOptions, type ScriptProps, script } from "./script.js";
