import { concat, type Decoder, decoderFor, decoderNamed } from "./decode.js";

export interface ReaderOptions {
  /** Overrides the guess. */
  encoding?: string;
  /** The bytes come from a file, in large pieces, and not from a program that is still writing. */
  stored?: boolean;
}

/** Bytes in, text out: it finds the encoding and the line ends of a stream. */
export class Reader {
  private decoder: Decoder | undefined;
  private head: Uint8Array = new Uint8Array(0);
  private ends: "LF" | "CRLF" | "CR" | undefined;

  constructor(private readonly options: ReaderOptions = {}) {
    if (options.encoding) this.decoder = decoderNamed(options.encoding);
  }

  get isBinary(): boolean {
    return this.decoder?.name === "binary";
  }

  /** Such as "UTF-16LE · CRLF". */
  get format(): string {
    return [this.decoder?.name, this.ends !== "LF" && this.ends].filter(Boolean).join(" · ");
  }

  read(piece: Uint8Array, last = false): string {
    const bytes = concat(this.head, piece);
    // A few bytes could be the start of anything, but a line that is complete must show.
    const waits = !this.decoder && !last && bytes.length < 4 && (bytes.at(-1) !== 0x0a || (bytes[0] ?? 0) >= 0xfe);
    this.head = waits ? bytes : new Uint8Array(0);
    if (waits) return "";
    this.decoder ??= decoderFor(bytes);
    const text = this.decoder.decode(bytes, last);
    if (text.includes("\n")) this.ends ??= text.includes("\r\n") ? "CRLF" : "LF";
    // From a running program, a lone carriage return redraws a progress line instead.
    else if (this.options.stored && /\r./.test(text)) this.ends ??= "CR";
    return this.ends === "CR" ? text.replace(/\r\n?/g, "\n") : text;
  }
}
