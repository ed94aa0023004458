import type { Size } from "../../../core.js";
import type { RowSink } from "../shrink.js";
import { inverseDct } from "./inverse-dct.js";

/** One channel of a JPEG, such as its brightness. */
export interface Component {
  readonly id: number;
  /** How many of its blocks lie across and down a minimum coded unit (MCU). */
  readonly across: number;
  readonly down: number;
  readonly quantizationTable: number;
}

interface Plane extends Component {
  readonly blocksPerRow: number;
  /** The blocks that cover the picture. A scan of this component alone leaves out those that only fill up an MCU. */
  readonly used: Size;
  readonly coefficients: Int16Array;
  /** The samples of one row of MCUs. */
  readonly samples: Uint8ClampedArray;
  /** For each column of the picture, the column of its sample. */
  readonly columns: Int32Array;
}

/** The coefficients of a JPEG, for one row of MCUs at a time or for all of them, and the way from there to pixels. */
export class Planes {
  readonly planes: readonly Plane[];
  /** How many MCUs lie across and down the picture. */
  readonly units: Size;
  private readonly mostDown: number;
  private readonly row: Uint8ClampedArray;

  constructor(
    private readonly size: Size,
    components: readonly Component[],
    readonly isWhole: boolean,
  ) {
    const mostAcross = Math.max(...components.map(({ across }) => across));
    this.mostDown = Math.max(...components.map(({ down }) => down));
    this.units = { width: Math.ceil(size.width / 8 / mostAcross), height: Math.ceil(size.height / 8 / this.mostDown) };
    this.row = new Uint8ClampedArray(size.width * 4).fill(255);
    this.planes = components.map((component) => {
      const [scaleX, scaleY] = [component.across / mostAcross, component.down / this.mostDown];
      const blocksPerRow = this.units.width * component.across;
      const perUnitRow = blocksPerRow * component.down * 64;
      return {
        ...component,
        blocksPerRow,
        used: { width: Math.ceil((size.width * scaleX) / 8), height: Math.ceil((size.height * scaleY) / 8) },
        coefficients: new Int16Array(perUnitRow * (isWhole ? this.units.height : 1)),
        samples: new Uint8ClampedArray(perUnitRow),
        columns: Int32Array.from({ length: size.width }, (_, x) => x * scaleX),
      };
    });
  }

  /** Where the coefficients of a block start. */
  blockAt(plane: Plane, column: number, row: number): number {
    return ((this.isWhole ? row : row % plane.down) * plane.blocksPerRow + column) * 64;
  }

  /** Gives a sink the pixels of one row of MCUs. */
  emit(unitRow: number, quantization: readonly Uint16Array[], isRgb: boolean, sink: RowSink): void {
    for (const plane of this.planes) {
      const table = quantization[plane.quantizationTable];
      if (!table) throw new Error("a quantization table is missing");
      const stride = plane.blocksPerRow * 8;
      for (let row = 0; row < plane.down; row++) {
        for (let column = 0; column < plane.blocksPerRow; column++) {
          const from = this.blockAt(plane, column, unitRow * plane.down + row);
          inverseDct(plane.coefficients, from, table, plane.samples, (row * stride + column) * 8, stride);
        }
      }
      if (!this.isWhole) plane.coefficients.fill(0);
    }
    const height = this.mostDown * 8;
    for (let y = 0; y < height && unitRow * height + y < this.size.height; y++) {
      for (let channel = 0; channel < 3; channel++) this.spread(y, channel);
      if (!isRgb && this.planes.length === 3) fromYCbCr(this.row);
      sink.add(this.row);
    }
  }

  /** Puts one line of samples in one channel of the row. A grey picture has one plane for all three. */
  private spread(y: number, channel: number): void {
    const { samples, columns, down, blocksPerRow } = (this.planes[channel] ?? this.planes[0]) as Plane;
    const start = Math.floor((y * down) / this.mostDown) * blocksPerRow * 8;
    const { row } = this;
    for (let x = 0; x < columns.length; x++) row[x * 4 + channel] = samples[start + (columns[x] as number)] as number;
  }
}

/** The conversion that JFIF defines, rounded down as jpeg-js does. */
function fromYCbCr(row: Uint8ClampedArray): void {
  for (let at = 0; at < row.length; at += 4) {
    const luma = row[at] as number;
    const blue = (row[at + 1] as number) - 128;
    const red = (row[at + 2] as number) - 128;
    row[at] = (luma + 1.402 * red) | 0;
    row[at + 1] = (luma - 0.3441363 * blue - 0.71413636 * red) | 0;
    row[at + 2] = (luma + 1.772 * blue) | 0;
  }
}
