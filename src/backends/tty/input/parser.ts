import { StringDecoder } from "node:string_decoder";
import type { Input } from "../../../app/backend.js";
import { plainKey, sequenceKey } from "./keys.js";
import { mouseInput } from "./mouse.js";

const ESC = "\x1b";
const PASTE_END = "\x1b[201~";
/** In UTF-16 code units. A longer sequence is dropped, and a longer paste arrives in parts of this size. */
export const MAX_SEQUENCE = 4096;
export const MAX_PASTE = 16 * 1024 * 1024;

type State = "ground" | "escape" | "csi" | "ss3" | "paste";

/** Turns a terminal's bytes into input, however they are cut into reads. */
export class InputParser {
  private readonly decoder = new StringDecoder("utf8");
  private state: State = "ground";
  private held = "";
  /** In a paste, how much of the end mark has been seen. */
  private marked = 0;
  private alt = false;
  private inputs: Input[] = [];

  /** Whether it holds an escape that is a key unless more follows soon. */
  get ambiguous(): boolean {
    return this.state === "escape" || (this.state === "ss3" && this.held === "");
  }

  feed(chunk: Uint8Array | string): Input[] {
    const text = typeof chunk === "string" ? chunk : this.decoder.write(chunk as Buffer);
    for (const character of text) this.step(character);
    return this.take();
  }

  /** Nothing more came: what is held was a key. */
  timeOut(): Input[] {
    if (this.state === "escape") this.finish(plainKey(ESC, this.alt));
    else if (this.ambiguous) this.finish(plainKey("O", true));
    return this.take();
  }

  private take(): Input[] {
    const { inputs } = this;
    this.inputs = [];
    return inputs;
  }

  private finish(input: Input | undefined): void {
    if (input) this.inputs.push(input);
    this.state = "ground";
    this.held = "";
    this.alt = false;
  }

  private step(character: string): void {
    if (this.state === "paste") this.paste(character);
    else if (this.state === "escape") this.escape(character);
    else if (this.state !== "ground") this.sequence(character);
    else if (character === ESC) this.state = "escape";
    else this.finish(plainKey(character, false));
  }

  private escape(character: string): void {
    if (character === "[") this.state = "csi";
    else if (character === "O") this.state = "ss3";
    else if (character !== ESC) this.finish(plainKey(character, true));
    else this.inputs.push(plainKey(ESC, false) as Input);
  }

  private sequence(character: string): void {
    const { held } = this;
    if (character >= " " && character <= "?") {
      if (held.length <= MAX_SEQUENCE) this.held += character;
    } else if (character < " " || character > "~") {
      this.finish(undefined);
      this.step(character);
    } else if (held === "200" && character === "~") {
      this.finish(undefined);
      this.state = "paste";
    } else if (held.length > MAX_SEQUENCE) this.finish(undefined);
    else if (character === "M" || character === "m") this.finish(mouseInput(held, character));
    else this.finish(sequenceKey(held, character, this.alt));
  }

  private paste(character: string): void {
    if (character !== PASTE_END[this.marked]) {
      this.held += PASTE_END.slice(0, this.marked) + (character === ESC ? "" : character);
      this.marked = character === ESC ? 1 : 0;
      if (this.held.length < MAX_PASTE) return;
      this.inputs.push({ type: "paste", text: this.held });
      this.held = "";
    } else if (++this.marked === PASTE_END.length) {
      this.marked = 0;
      this.finish({ type: "paste", text: this.held });
    }
  }
}
