import type { SemanticNode } from "../../app/semantics.js";
import type { Bitmap, Frame } from "../../paint/display-list.js";
import { BITMAP_HEADER, type WireNode } from "./protocol.js";

/** The JSON of the `Changes` from one list to the next. Each item is given as its JSON. */
function changesOf(before: readonly string[], after: readonly string[]): string {
  let places: Map<string, number> | undefined;
  const parts: string[] = [];
  for (let at = 0, expected = 0; at < after.length; ) {
    const item = after[at] as string;
    if (before[expected] !== item) places ??= new Map(before.map((old, index) => [old, index]));
    const start = before[expected] === item ? expected : places?.get(item);
    let count = 1;
    while (start !== undefined && at + count < after.length && after[at + count] === before[start + count]) count++;
    parts.push(start === undefined ? item : `[${start},${count}]`);
    expected = (start ?? expected) + count;
    at += count;
  }
  return `[${parts.join()}]`;
}

const flatten = (nodes: readonly SemanticNode[], depth = 0): WireNode[] =>
  nodes.flatMap(({ children, ...node }) => [{ ...node, depth }, ...flatten(children, depth + 1)]);

function bitmapMessage(id: number, { width, height, data }: Bitmap): Uint8Array {
  const message = new Uint8Array(BITMAP_HEADER + data.length);
  const header = new DataView(message.buffer);
  for (const [index, value] of [id, width, height].entries()) header.setUint32(index * 4, value);
  message.set(data, BITMAP_HEADER);
  return message;
}

/** Turns whole frames into messages of what changed. It holds only the last frame, as the decoder does. */
export class FrameEncoder {
  private ops: string[] = [];
  private nodes: string[] = [];
  private bitmaps = new Map<Bitmap, number>();
  private lastId = 0;

  /** Any new bitmaps, and then the frame. */
  encode({ ops: frameOps, ...rest }: Frame, semantics: readonly SemanticNode[]): (string | Uint8Array)[] {
    const pixels: Uint8Array[] = [];
    const bitmaps = new Map<Bitmap, number>();
    const idOf = (bitmap: Bitmap): number => {
      let id = bitmaps.get(bitmap) ?? this.bitmaps.get(bitmap);
      if (id === undefined) {
        id = ++this.lastId;
        pixels.push(bitmapMessage(id, bitmap));
      }
      bitmaps.set(bitmap, id);
      return id;
    };
    const ops = frameOps.map((op) => JSON.stringify(op.kind === "image" ? { ...op, image: idOf(op.image) } : op));
    const nodes = flatten(semantics).map((node) => JSON.stringify(node));
    const head = JSON.stringify({ type: "frame", ...rest }).slice(0, -1);
    const message = `${head},"ops":${changesOf(this.ops, ops)},"nodes":${changesOf(this.nodes, nodes)}}`;
    this.ops = ops;
    this.nodes = nodes;
    this.bitmaps = bitmaps;
    return [...pixels, message];
  }
}
