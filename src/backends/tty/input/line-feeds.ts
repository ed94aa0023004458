import type { Parsed } from "./parser.js";

const ENTER: Parsed = { type: "key", key: "enter", text: "" };

/**
 * Reads a line feed as Enter where it means that: in a pipe, and in what was typed before raw mode began, when the
 * terminal's driver still turned Enter into one. Otherwise it is ctrl+j.
 */
export class LineFeeds {
  private source: "pipe" | "typed ahead" | "raw" = "raw";
  private followsReturn = false;

  expectPipe(): void {
    this.source = "pipe";
  }

  /** What was typed ahead is read in the event loop's next poll, and before any reply. */
  expectTypeAhead(): void {
    this.source = "typed ahead";
    setImmediate(() =>
      setImmediate(() => {
        this.source = "raw";
      }),
    );
  }

  translate(parsed: Parsed[]): Parsed[] {
    if (this.source === "raw") return parsed;
    return parsed.flatMap((item) => {
      const key = item.type === "key" ? item.key : undefined;
      const endsPair = this.followsReturn && this.source === "pipe";
      this.followsReturn = key === "enter";
      if (item.type === "reply" && this.source === "typed ahead") this.source = "raw";
      if (key !== "ctrl+j" || this.source === "raw") return item;
      return endsPair ? [] : ENTER;
    });
  }
}
