export { type RenderToStringOptions, renderToString } from "./render-to-string.js";
export { type RunOptions, run } from "./run.js";
export type { TerminalInput, TerminalOutput } from "./streams.js";
