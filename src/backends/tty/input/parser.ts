import type { Input } from "../../../core.js";
import { csiKey, namedKey, plainKey, type Quirks, ss3Key } from "./keys.js";
import { legacyMouse, sgrMouse } from "./mouse.js";
import { Paste } from "./paste.js";

/** A terminal's answer: the sequence without its first escape, and a control string also without its terminator. */
export interface Reply {
  readonly type: "reply";
  readonly text: string;
}

export type Parsed = Input | Reply;

const ESC = "\x1b";
/** In bytes. A longer sequence is dropped whole. */
export const MAX_SEQUENCE = 4096;
/** In bytes. A longer paste arrives in parts. */
const MAX_PASTE = 16 * 1024 * 1024;

/** What can follow the start of an OSC, a DCS and an APC in a reply. After anything else it was Alt and a key. */
const STRING_STARTS: Record<string, string> = { "]": "0123456789", P: "01>!", _: "G" };

/** How long each kind of unfinished input waits for its next byte. */
const TIMEOUT_MS = { escape: 30, altKey: 500, sequence: 2000, paste: 10_000 };

/** The key for each printable ASCII byte, once it has come. Nearly all input is one of these. */
const TYPED: Input[] = [];

type State = "ground" | "utf8" | "escape" | "csi" | "ss3" | "linux" | "mouse" | "opening" | "string" | "closing";

/** Turns a terminal's bytes into input and replies, however they are cut into reads. */
export class InputParser {
  /** While a cursor position is due, `CSI 1;2R` is that, and not shift+F3. */
  positionsDue = 0;
  /** The terminal sends Escape as a sequence, so a bare escape byte is most likely the start of one. */
  escapeIsEncoded = false;
  private state: State = "ground";
  /** The byte after the escape, which says what kind of sequence this is. */
  private opener = "";
  /** The bytes of the unfinished sequence, one character for each. */
  private held = "";
  private alt = false;
  private paste: Paste | undefined;
  private parsed: Parsed[] = [];

  constructor(
    private readonly maxPaste = MAX_PASTE,
    private readonly quirks?: Quirks,
  ) {}

  /** After how many milliseconds of silence to call `timeOut`, if it holds anything. */
  get timeoutMs(): number | undefined {
    if (this.paste) return TIMEOUT_MS.paste;
    if (this.state === "ground") return undefined;
    if (this.state === "escape") return this.escapeIsEncoded ? TIMEOUT_MS.altKey : TIMEOUT_MS.escape;
    return this.mayBeAltKey ? TIMEOUT_MS.altKey : TIMEOUT_MS.sequence;
  }

  feed(chunk: Uint8Array | string): Parsed[] {
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index] as number;
      const typed = this.state === "ground" && !this.paste && !this.alt && byte >= 0x20 && byte < 0x7f;
      if (typed) {
        TYPED[byte] ??= plainKey(String.fromCharCode(byte), false) as Input;
        this.parsed.push(TYPED[byte]);
      } else if (!this.paste) this.step(String.fromCharCode(byte));
      else if (this.paste.add(byte)) this.paste = undefined;
    }
    return this.drain();
  }

  /**
   * Called when no more bytes came in time. An unfinished key or paste is delivered, and any other unfinished sequence
   * is dropped.
   */
  timeOut(): Parsed[] {
    this.paste?.end();
    this.paste = undefined;
    this.giveUp();
    return this.drain();
  }

  private get mayBeAltKey(): boolean {
    return this.held === "" && (this.state === "csi" || this.state === "ss3" || this.state === "opening");
  }

  private drain(): Parsed[] {
    const { parsed } = this;
    this.parsed = [];
    return parsed;
  }

  private finish(item: Parsed | undefined): void {
    if (item) this.parsed.push(item);
    this.state = "ground";
    this.held = "";
    this.alt = false;
  }

  /** Ends a sequence. An extra escape byte before a key means Alt. Before anything else, it was a press of Escape. */
  private finishSequence(item: Parsed | undefined): void {
    if (this.alt && item?.type !== "key") this.parsed.push(plainKey(ESC, false) as Input);
    this.finish(item);
  }

  private giveUp(): void {
    const key = this.state === "escape" ? plainKey(ESC, false) : this.mayBeAltKey && plainKey(this.opener, true);
    if (this.state !== "utf8") this.finishSequence(undefined);
    this.finish(key || undefined);
  }

  /** Handles a byte that cannot continue the unfinished sequence, by parsing it as the start of new input. */
  private restart(byte: string): void {
    this.giveUp();
    this.step(byte);
  }

  private hold(byte: string): void {
    if (this.held.length <= MAX_SEQUENCE) this.held += byte;
  }

  private step(byte: string): void {
    const { state } = this;
    if (state === "ground") this.ground(byte);
    else if (state === "escape") this.escape(byte);
    else if (state === "csi") this.csi(byte);
    else if (state === "utf8") this.utf8(byte);
    else if (state === "ss3") this.ss3(byte);
    else if (state === "linux") this.linux(byte);
    else if (state === "mouse") this.mouse(byte);
    else this.string(byte);
  }

  private ground(byte: string): void {
    if (byte === ESC) this.state = "escape";
    else if (byte >= "\xc2" && byte <= "\xf4") {
      this.state = "utf8";
      this.held = byte;
    } else {
      this.finish(byte < "\x80" ? (this.quirk(byte) ?? plainKey(byte, this.alt)) : undefined);
    }
  }

  /** The key that this terminal means by some bytes, if that is not the usual one. */
  private quirk(bytes: string): Input | undefined {
    return namedKey(this.quirks?.[this.alt ? ESC + bytes : bytes], {});
  }

  private utf8(byte: string): void {
    if (byte < "\x80" || byte > "\xbf") {
      this.restart(byte);
      return;
    }
    this.held += byte;
    const { held } = this;
    if (held.length < (held < "\xe0" ? 2 : held < "\xf0" ? 3 : 4)) return;
    const character = Buffer.from(held, "latin1").toString();
    this.finish(character[0] === "\ufffd" ? undefined : plainKey(character, this.alt));
  }

  private escape(byte: string): void {
    this.opener = byte;
    if (byte === "[") this.state = "csi";
    else if (byte === "O") this.state = "ss3";
    else if (STRING_STARTS[byte]) this.state = "opening";
    else if (byte === ESC && !this.alt) this.alt = true;
    else {
      this.finishSequence(undefined);
      this.alt = true;
      this.ground(byte);
    }
  }

  private csi(byte: string): void {
    const { held } = this;
    const endsRxvtKey = byte === "$" && held.length < 3 && /^\d+$/.test(held);
    if (byte < " " || byte > "~") this.restart(byte);
    else if (byte < "@" && !endsRxvtKey) this.hold(byte);
    else if (held === "" && (byte === "[" || byte === "M")) this.state = byte === "M" ? "mouse" : "linux";
    else this.finishSequence(held.length > MAX_SEQUENCE ? undefined : this.meaning(held, byte));
  }

  private meaning(parameters: string, final: string): Parsed | undefined {
    if (parameters[0] === "<") return sgrMouse(parameters, final);
    if (parameters === "" && (final === "I" || final === "O")) return { type: "environment", focused: final === "I" };
    if (parameters === "200" && final === "~") {
      this.paste = new Paste(this.maxPaste, (text) => this.parsed.push({ type: "paste", text }));
      return undefined;
    }
    const isPosition = final === "R" && this.positionsDue > 0 && parameters.includes(";");
    if (isPosition) this.positionsDue--;
    const key = isPosition
      ? undefined
      : (this.quirk(`${ESC}[${parameters}${final}`) ?? csiKey(parameters, final, this.alt));
    return key ?? { type: "reply", text: `[${parameters}${final}` };
  }

  private ss3(byte: string): void {
    if ((byte >= "0" && byte <= "9") || byte === ";") {
      this.hold(byte);
      return;
    }
    const key = this.quirk(`${ESC}O${this.held}${byte}`) ?? ss3Key(this.held, byte, this.alt);
    if (key) this.finish(key);
    else this.restart(byte);
  }

  /** The Linux console sends F1 to F5 as `CSI [ A` to `CSI [ E`. */
  private linux(byte: string): void {
    if (byte >= "A" && byte <= "E") this.finish(namedKey(`f${byte.charCodeAt(0) - 0x40}`, { alt: this.alt }));
    else this.restart(byte);
  }

  private mouse(byte: string): void {
    this.held += byte;
    if (this.held.length === 3) this.finishSequence(legacyMouse(this.held));
  }

  private string(byte: string): void {
    const { state, held } = this;
    if (state === "opening" && !STRING_STARTS[this.opener]?.includes(byte)) this.restart(byte);
    else if (state === "closing" ? byte === "\\" : byte === "\x07") {
      this.finishSequence(held.length > MAX_SEQUENCE ? undefined : { type: "reply", text: this.opener + held });
    } else if (state === "closing") {
      this.restart(ESC);
      this.step(byte);
    } else if (byte === ESC) this.state = "closing";
    else if (byte < " ") this.restart(byte);
    else {
      this.state = "string";
      this.hold(byte);
    }
  }
}
