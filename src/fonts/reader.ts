/** Reads big-endian numbers one after another. It throws at the end of its bytes. */
export class Reader {
  constructor(
    readonly bytes: Buffer,
    public at = 0,
  ) {}

  u8 = (): number => this.bytes.readUInt8(this.skip(1));
  u16 = (): number => this.bytes.readUInt16BE(this.skip(2));
  i16 = (): number => this.bytes.readInt16BE(this.skip(2));
  u32 = (): number => this.bytes.readUInt32BE(this.skip(4));
  tag = (): string => this.readBytes(4).toString("latin1");

  /** Moves on, and returns where it was. */
  skip(length: number): number {
    this.at += length;
    return this.at - length;
  }

  readBytes(length: number): Buffer {
    if (this.at + length > this.bytes.length) throw new RangeError("it is cut short");
    return this.bytes.subarray(this.skip(length), this.at);
  }
}
