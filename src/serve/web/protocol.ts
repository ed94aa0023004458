// What the server and its page say to each other. Both sides import this, so it uses neither Node nor the DOM.

import type { Input } from "../../app/backend.js";
import type { SemanticNode } from "../../app/semantics.js";
import type { Frame, ImageOp, Op } from "../../paint/display-list.js";

/** A page that was loaded before an upgrade which changed this is told to load again. */
export const VERSION = 1;

export const INPUTS_PER_MESSAGE = 1000;

/** `hello` comes first and once. Its inputs give the size and environment that the app starts with. */
export type ClientMessage =
  | { readonly type: "hello"; readonly version: number; readonly token: string; readonly inputs: readonly Input[] }
  | { readonly type: "input"; readonly inputs: readonly Input[] }
  | { readonly type: "shown" };

/** A list, told as new items and as runs of the list before it. */
export type Changes<Item> = readonly (Item | readonly [start: number, count: number])[];

/** An image names its bitmap by number. The pixels come before the first frame that has it, in a binary message. */
export type WireOp = Exclude<Op, ImageOp> | (Omit<ImageOp, "image"> & { readonly image: number });

/** The number, width and height of a bitmap, in 32 bits each, big-endian. */
export const BITMAP_HEADER = 12;

/** The tree of semantics goes as a list, parents first. */
export type WireNode = Omit<SemanticNode, "children"> & { readonly depth: number };

export interface FrameMessage extends Omit<Frame, "ops"> {
  readonly type: "frame";
  readonly ops: Changes<WireOp>;
  readonly nodes: Changes<WireNode>;
}

export type ServiceName = "copy" | "setTitle" | "openLink";

/** A limit that is absent is infinite. */
export interface Welcome {
  readonly type: "welcome";
  readonly pasteBytes?: number;
  readonly messageBytes?: number;
  readonly heartbeatMs?: number;
}

export type ServerMessage =
  | Welcome
  | FrameMessage
  | { readonly type: "service"; readonly name: ServiceName; readonly text: string }
  | { readonly type: "beat" };

/** The codes with which the server closes a socket. The reason that comes with one is for the user to read. */
export const CLOSE = {
  /** The page waits for the user to start again. */
  ended: 1000,
  invalid: 1008,
  /** The page tries again by itself, as it does when the network fails. */
  later: 1013,
  token: 4401,
  outdated: 4409,
} as const;
