import { StringDecoder } from "node:string_decoder";
import { Bytes } from "../output/bytes.js";

const END = "\x1b[201~";

/** Collects one bracketed paste. One that is longer than `limit` bytes is delivered in parts. */
export class Paste {
  private readonly bytes = new Bytes();
  private readonly decoder = new StringDecoder("utf8");
  /** How much of the end mark has been seen. */
  private marked = 0;

  constructor(
    private readonly limit: number,
    private readonly deliver: (text: string) => void,
  ) {}

  /** Takes a byte, and returns whether it ended the paste. */
  add(byte: number): boolean {
    if (byte === END.charCodeAt(this.marked)) {
      if (++this.marked < END.length) return false;
      this.end();
      return true;
    }
    if (this.bytes.length >= this.limit) this.deliver(this.decoder.write(this.bytes.drain()));
    if (this.marked > 0) this.bytes.ascii(END.slice(0, this.marked));
    this.marked = byte === 0x1b ? 1 : 0;
    if (byte !== 0x1b) this.bytes.byte(byte);
    return false;
  }

  end(): void {
    this.deliver(this.decoder.end(this.bytes.drain()));
  }
}
