export type { RunOptions } from "./options.js";
export { type RenderToStringOptions, renderToString } from "./render-to-string.js";
export { run } from "./run.js";
export type { TerminalInput, TerminalOutput } from "./streams.js";
