import type { Header } from "../header.js";
import type { RowSink } from "../shrink.js";
import { BitReader, BlockReader, CutShort, type HuffmanTable, huffmanTable, ZIGZAG } from "./entropy.js";
import { type Component, Planes } from "./planes.js";

const MARKER = {
  baseline: 0xc0,
  extended: 0xc1,
  progressive: 0xc2,
  huffman: 0xc4,
  end: 0xd9,
  scan: 0xda,
  quantization: 0xdb,
  restartInterval: 0xdd,
};

/** Each scan goes over the whole picture, however few bytes it has. Encoders write about ten. */
const MOST_SCANS = 500;

export class TooManyScans extends Error {
  constructor() {
    super(`it has more than ${MOST_SCANS} scans`);
  }
}

const NO_CODES: HuffmanTable = new Uint16Array(1 << 16);

const uint16 = (bytes: Uint8Array, at: number): number => ((bytes[at] as number) << 8) | (bytes[at + 1] as number);

/**
 * Decodes a grey or three-colour JPEG into a sink. With one scan, as cameras write, it holds a strip of the picture at
 * a time. With several, it holds two bytes for each sample until the last.
 */
export class JpegStream {
  private readonly quantization: Uint16Array[] = [];
  /** By the byte that names a table: 16 for AC, plus its number. */
  private readonly huffman: HuffmanTable[] = [];
  private restartInterval = 0;
  private isProgressive = false;
  private components: Component[] = [];
  private planes: Planes | undefined;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly header: Header,
    private readonly sink: RowSink,
  ) {}

  decode(): void {
    const { bytes } = this;
    // The file may end without its end marker, once the picture is complete.
    for (let at = 2, scans = 0; at + 1 < bytes.length; ) {
      const marker = bytes[at + 1] as number;
      const hasSegment = marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > MARKER.end);
      if (bytes[at] === 0xff && marker === MARKER.end) break;
      if (bytes[at] !== 0xff || !hasSegment) {
        at++;
        continue;
      }
      const end = at + 2 + uint16(bytes, at + 2);
      if (at + 4 > bytes.length || end > bytes.length) throw new CutShort();
      const segment = bytes.subarray(at + 4, end);
      if (marker !== MARKER.scan) this.define(marker, segment);
      else if (++scans > MOST_SCANS) throw new TooManyScans();
      at = marker === MARKER.scan ? this.scan(segment, end) : end;
      if (this.planes?.isWhole === false) return;
    }
    if (!this.planes) throw new CutShort();
    for (let row = 0; row < this.planes.units.height; row++) this.emit(row);
  }

  private emit(unitRow: number): void {
    this.planes?.emit(unitRow, this.quantization, this.header.isRgb === true, this.sink);
  }

  private define(marker: number, segment: Uint8Array): void {
    if (marker === MARKER.quantization) this.defineQuantization(segment);
    else if (marker === MARKER.huffman) this.defineHuffman(segment);
    else if (marker === MARKER.restartInterval) this.restartInterval = uint16(segment, 0);
    else if (marker >= MARKER.baseline && marker <= MARKER.progressive) {
      this.isProgressive = marker === MARKER.progressive;
      this.defineFrame(segment);
    }
  }

  private defineQuantization(segment: Uint8Array): void {
    for (let at = 0; at < segment.length; ) {
      const name = segment[at++] as number;
      const table = new Uint16Array(64);
      const isWide = name >> 4 !== 0;
      for (const place of ZIGZAG) {
        table[place] = isWide ? uint16(segment, at) : (segment[at] as number);
        at += isWide ? 2 : 1;
      }
      this.quantization[name & 15] = table;
    }
  }

  private defineHuffman(segment: Uint8Array): void {
    for (let at = 0; at < segment.length; ) {
      const counts = segment.subarray(at + 1, at + 17);
      const end = at + 17 + counts.reduce((sum, count) => sum + count, 0);
      this.huffman[(segment[at] as number) & 31] = huffmanTable(counts, segment.subarray(at + 17, end));
      at = end;
    }
  }

  private defineFrame(segment: Uint8Array): void {
    const count = segment[5] as number;
    const isAsChecked = uint16(segment, 1) === this.header.height && uint16(segment, 3) === this.header.width;
    if (this.components.length > 0 || !isAsChecked) throw new Error("it has more than one frame");
    if (segment[0] !== 8 || (count !== 1 && count !== 3)) throw new Error("it is not 8-bit grey or colour");
    this.components = Array.from({ length: count }, (_, index) => {
      const [id = 0, sampling = 0, quantizationTable = 0] = segment.subarray(6 + index * 3);
      // A lone component has one block to an MCU, whatever it says.
      const [across, down] = count === 1 ? [1, 1] : [sampling >> 4, sampling & 15];
      if (across < 1 || across > 4 || down < 1 || down > 4) throw new Error("a sampling factor is out of range");
      return { id, across, down, quantizationTable };
    });
  }

  /** Decodes the scan whose data starts at `start`, and gives where to look for the next marker. */
  private scan(segment: Uint8Array, start: number): number {
    const count = segment[0] as number;
    if (!(count > 0 && count <= this.components.length)) throw new Error("a scan does not fit the frame");
    this.planes ??= new Planes(this.header, this.components, this.isProgressive || count < this.components.length);
    const { planes } = this;
    const [first = 0, last = 0, bits = 0] = segment.subarray(1 + count * 2);
    const band = { first, last: Math.min(last, 63), shift: bits & 15, refines: bits >> 4 > 0 };
    const input = new BitReader(this.bytes, start);
    const parts = Array.from({ length: count }, (_, index) => {
      const [id, tables = 0] = segment.subarray(1 + index * 2);
      const plane = planes.planes.find((other) => other.id === id);
      if (!plane) throw new Error("a scan does not fit the frame");
      const [dc = NO_CODES, ac = NO_CODES] = [this.huffman[tables >> 4], this.huffman[16 + (tables & 15)]];
      const reader = new BlockReader(input, dc, ac, this.isProgressive ? band : undefined, plane.coefficients);
      return { plane, reader, across: count > 1 ? plane.across : 1, down: count > 1 ? plane.down : 1 };
    });

    const units = (count === 1 && parts[0]?.plane.used) || planes.units;
    for (let row = 0, done = 0; row < units.height; row++) {
      for (let column = 0; column < units.width; column++, done++) {
        if (this.restartInterval > 0 && done > 0 && done % this.restartInterval === 0) {
          input.restart();
          for (const { reader } of parts) reader.restart();
        }
        for (const { plane, reader, across, down } of parts) {
          for (let y = 0; y < down; y++) {
            for (let x = 0; x < across; x++) reader.read(planes.blockAt(plane, column * across + x, row * down + y));
          }
        }
      }
      if (!planes.isWhole) this.emit(row);
    }
    return input.at;
  }
}
