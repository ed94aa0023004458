import { ProcessHost } from "./hosts/process.js";
import { type Prompts, promptsOn } from "./prompts.js";

export * from "./portable.js";

let host: ProcessHost | undefined;
const prompts = promptsOn(() => (host ??= new ProcessHost()));

/** Asks for a line of text. */
export const text: Prompts["text"] = prompts.text;
