import type { Host } from "./host.js";
import { askText, type TextOptions } from "./questions/text.js";

/** The questions and the output of one host. `script` gives these to its program. */
export interface Prompts {
  /** Asks for a line of text. */
  text(options: TextOptions): Promise<string>;
}

/** Binds every prompt to a host, which is not asked for until one of them is called. */
export function promptsOn(host: () => Host): Prompts {
  return {
    text: (options) => askText(host(), options),
  };
}
