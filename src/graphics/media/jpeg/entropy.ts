// The Huffman coding of a JPEG's blocks, as in ITU-T T.81: annex F for sequential files, and G for progressive ones.

/** The data ended before the picture did. No other decoder would do better. */
export class CutShort extends Error {
  constructor() {
    super("it is cut short");
  }
}

/** The place in a block of each coefficient, in the order that they are stored: along the diagonals, back and forth. */
export const ZIGZAG = Uint8Array.from({ length: 64 }, (_, at) => at).sort((a, b) => {
  const diagonal = (at: number): number => (at >> 3) + (at & 7);
  return diagonal(a) - diagonal(b) || (diagonal(a) % 2 === 1 ? a - b : b - a);
});

/** By the next 16 bits of the data: the length of the code that they start with, times 256, plus its symbol. */
export type HuffmanTable = Uint16Array;

export function huffmanTable(countsByLength: Uint8Array, symbols: Uint8Array): HuffmanTable {
  const table = new Uint16Array(1 << 16);
  let [filled, next] = [0, 0];
  for (const [index, count] of countsByLength.entries()) {
    const span = 1 << (15 - index);
    for (let code = 0; code < count; code++, filled += span)
      table.fill(((index + 1) << 8) | (symbols[next++] as number), filled, filled + span);
  }
  return table;
}

/** Reads the bits of a scan, in which a zero follows each byte of 255 that does not start a marker. */
export class BitReader {
  private buffer = 0;
  private count = 0;
  /** How many of the buffer's last bits stand in for data that is not there, so that a short last code can be looked up. */
  private padding = 0;

  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
  ) {}

  bits(length: number): number {
    if (this.count < length) this.fill();
    this.count -= length;
    if (this.count < this.padding) throw new CutShort();
    return (this.buffer >>> this.count) & ((1 << length) - 1);
  }

  /** A number of this many bits, whose lower half of values stands for the negative ones. */
  signed(length: number): number {
    const value = this.bits(length);
    return length === 0 || value >> (length - 1) ? value : value + 1 - (1 << length);
  }

  symbol(table: HuffmanTable): number {
    if (this.count < 16) this.fill();
    const entry = table[(this.buffer >>> (this.count - 16)) & 0xffff] as number;
    if (entry === 0) throw new Error("it holds a code that is not in its table");
    this.count -= entry >> 8;
    if (this.count < this.padding) throw new CutShort();
    return entry & 255;
  }

  /** Goes past a restart marker, which comes after the last whole byte. */
  restart(): void {
    while (this.bytes[this.at] === 0xff && this.bytes[this.at + 1] === 0xff) this.at++;
    if (this.at + 2 > this.bytes.length) throw new CutShort();
    if (this.bytes[this.at] !== 0xff || (this.bytes[this.at + 1] as number) >> 3 !== 0xd0 >> 3)
      throw new Error("a restart marker is missing");
    this.at += 2;
    this.count = this.padding = 0;
  }

  private fill(): void {
    for (; this.count < 24; this.count += 8) {
      const byte = this.bytes[this.at];
      this.buffer <<= 8;
      if (byte === undefined || (byte === 0xff && this.bytes[this.at + 1] !== 0)) this.padding += 8;
      else {
        this.buffer |= byte;
        this.at += byte === 0xff ? 2 : 1;
      }
    }
  }
}

/** What a scan holds of each block: a band of coefficients, and either their first bits or one more. */
export interface Band {
  readonly first: number;
  readonly last: number;
  /** The place of the lowest bit that it gives. */
  readonly shift: number;
  readonly refines: boolean;
}

/** Reads the blocks of one component in one scan, from the start or from a restart marker. */
export class BlockReader {
  private lastDc = 0;
  /** How many more blocks have no new coefficient in the band. */
  private emptyBlocks = 0;

  /** A sequential scan has no band. */
  constructor(
    private readonly input: BitReader,
    private readonly dc: HuffmanTable,
    private readonly ac: HuffmanTable,
    private readonly band: Band | undefined,
    private readonly coefficients: Int16Array,
  ) {}

  restart(): void {
    this.lastDc = this.emptyBlocks = 0;
  }

  read(block: number): void {
    const { band } = this;
    if (!band) {
      this.readDc(block, 0);
      this.readAc(block, 1, 63, 0);
    } else if (band.first === 0) {
      if (band.refines) (this.coefficients[block] as number) |= this.input.bits(1) << band.shift;
      else this.readDc(block, band.shift);
    } else if (band.refines) this.refineAc(block, band);
    else if (this.emptyBlocks > 0) this.emptyBlocks--;
    else this.readAc(block, band.first, band.last, band.shift);
  }

  private readDc(block: number, shift: number): void {
    this.lastDc += this.input.signed(this.input.symbol(this.dc) & 15);
    this.coefficients[block] = this.lastDc << shift;
  }

  /** Each symbol is a run of zeros and the length of the coefficient after it. A length of 0 ends the block, or skips 16. */
  private readAc(block: number, first: number, last: number, shift: number): void {
    const { input, coefficients } = this;
    for (let index = first; index <= last; index++) {
      const symbol = input.symbol(this.ac);
      const zeros = symbol >> 4;
      const length = symbol & 15;
      if (length === 0 && zeros < 15) {
        if (this.band) this.emptyBlocks = (1 << zeros) + input.bits(zeros) - 1;
        return;
      }
      index += zeros;
      const value = input.signed(length);
      if (length > 0 && index < 64) coefficients[block + (ZIGZAG[index] as number)] = value << shift;
    }
  }

  /** A coefficient that was zero may become one step from it, and each of the others gets one more bit on the way. */
  private refineAc(block: number, { first, last, shift }: Band): void {
    const { input, coefficients } = this;
    const step = 1 << shift;
    for (let index = first; index <= last; index++) {
      let zeros = 64;
      let added = 0;
      if (this.emptyBlocks === 0) {
        const symbol = input.symbol(this.ac);
        const run = symbol >> 4;
        if (symbol & 15) added = input.bits(1) ? step : -step;
        if (added !== 0 || run === 15) zeros = run;
        else this.emptyBlocks = (1 << run) + input.bits(run);
      }
      for (; index <= last; index++) {
        const at = block + (ZIGZAG[index] as number);
        const known = coefficients[at] as number;
        if (known !== 0) {
          if (input.bits(1)) coefficients[at] = known + (known > 0 ? step : -step);
        } else if (zeros-- === 0) {
          coefficients[at] = added;
          break;
        }
      }
    }
    if (this.emptyBlocks > 0) this.emptyBlocks--;
  }
}
