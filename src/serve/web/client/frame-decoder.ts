import { inflateSync } from "fflate";
import type { SemanticNode } from "../../../app/semantics.js";
import type { Bitmap, Frame, Op } from "../../../paint/display-list.js";
import { BITMAP_HEADER, type Changes, type FrameMessage, type WireNode, type WireOp } from "../protocol.js";

const apply = <Item extends object>(before: readonly Item[], changes: Changes<Item>): Item[] =>
  changes.flatMap((change) =>
    Array.isArray(change) ? before.slice(change[0], change[0] + change[1]) : (change as Item),
  );

function inflatePixels(packed: Uint8Array, count: number): Uint8Array {
  const bytes = inflateSync(packed, { out: new Uint8Array(count * 4) });
  for (let at = 4; at < bytes.length; at++) bytes[at] = (bytes[at] as number) + (bytes[at - 4] as number);
  return bytes;
}

/** Rebuilds whole frames and their semantics from what `FrameEncoder` sent. */
export class FrameDecoder {
  private ops: WireOp[] = [];
  private nodes: WireNode[] = [];
  private bitmaps = new Map<number, Bitmap>();

  addBitmap(message: ArrayBuffer): void {
    const header = new DataView(message);
    const [width, height] = [header.getUint32(4), header.getUint32(8)];
    const body = new Uint8Array(message, BITMAP_HEADER);
    const { buffer, byteOffset, length } =
      body.length < width * height * 4 ? inflatePixels(body, width * height) : body;
    this.bitmaps.set(header.getUint32(0), { width, height, data: new Uint8ClampedArray(buffer, byteOffset, length) });
  }

  decode({ type: _, ops, nodes, ...rest }: FrameMessage): Frame {
    this.ops = apply(this.ops, ops);
    this.nodes = apply(this.nodes, nodes);
    const known = this.bitmaps;
    this.bitmaps = new Map();
    const revive = (op: WireOp): Op => {
      if (op.kind !== "image") return op;
      const image = known.get(op.image) as Bitmap;
      this.bitmaps.set(op.image, image);
      return { ...op, image };
    };
    return { ...rest, ops: this.ops.map(revive) };
  }

  semantics(): SemanticNode[] {
    const top: SemanticNode[] = [];
    const levels = [top];
    for (const { depth, ...node } of this.nodes) {
      const children: SemanticNode[] = [];
      levels[depth]?.push({ ...node, children });
      levels[depth + 1] = children;
    }
    return top;
  }
}
