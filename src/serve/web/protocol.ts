// What the server and its page say to each other. Both sides import this, so it uses neither Node nor the DOM.

import type { Input } from "../../app/backend.js";
import type { SemanticNode } from "../../app/semantics.js";
import type { DropInput } from "../../events/input.js";
import type { Frame, ImageOp, Op } from "../../paint/display-list.js";

/** A page that was loaded before an upgrade which changed this is told to load again. */
export const VERSION = 1;

export const INPUTS_PER_MESSAGE = 1000;
export const FILES_PER_DROP = 1000;

/** A file that was dropped on the page, which keeps it until the server asks for it by its `id`. */
export interface OfferedFile {
  readonly id: number;
  readonly name: string;
  readonly type: string;
  readonly size: number;
}

export type WireInput =
  Exclude<Input, DropInput> | (Omit<DropInput, "files"> & { readonly files: readonly OfferedFile[] });

/** The server asks for some bytes of an offered file. */
export interface ReadRequest {
  readonly type: "read";
  readonly request: number;
  readonly file: number;
  readonly start: number;
  readonly end: number;
}

/** The page's answer to a `ReadRequest`, in base64. It has no data if the file cannot be read. */
export interface FilePart {
  readonly type: "part";
  readonly request: number;
  readonly data?: string;
}

/** It comes first and once. A page from an earlier release leaves out the optional fields, and goes without. */
export interface Hello {
  readonly type: "hello";
  readonly version: number;
  readonly token: string;
  /** The size and environment that the app starts with. */
  readonly inputs: readonly Exclude<Input, DropInput>[];
  /** The `resumeKey` of the app that the page had, or empty if it had none but would come back to this one. */
  readonly resume?: string;
  /** Whether the page can read compressed bitmaps. */
  readonly inflates?: boolean;
}

export type ClientMessage =
  Hello | FilePart | { readonly type: "input"; readonly inputs: readonly WireInput[] } | { readonly type: "shown" };

/** A list, encoded as new items and as ranges of the previous list. */
export type Changes<Item> = readonly (Item | readonly [start: number, count: number])[];

/** An image names its bitmap by number. The pixels come before the first frame that has it, in a binary message. */
export type WireOp = Exclude<Op, ImageOp> | (Omit<ImageOp, "image"> & { readonly image: number });

/**
 * The number, width and height of a bitmap, in 32 bits each, big-endian. Four bytes for each pixel follow. If fewer do,
 * they are raw DEFLATE data, in which each byte has had the one four places before it subtracted.
 */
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
  readonly dropBytes?: number;
  readonly messageBytes?: number;
  readonly heartbeatMs?: number;
  /** The secret with which this page alone can return to this app. */
  readonly resumeKey?: string;
  /** Which of several workers has the app. A page that returns names it in the query of its socket's URL. */
  readonly worker?: number;
}

export const WORKER_PARAMETER = "triptych-worker";

/**
 * A browser does not tell a page why its socket was refused. So the page asks for its own URL with its origin in this
 * header, and gets 204 if it would be let in, or else the reason as plain text.
 */
export const PROBE_HEADER = "triptych-origin";

/** What the app calls the notices of the page, by their English text. The page keeps it for when the line is down. */
export interface Wording {
  readonly type: "wording";
  readonly language?: string;
  readonly notices: Readonly<Record<string, string>>;
}

export type ServerMessage =
  | Welcome
  | Wording
  | FrameMessage
  | ReadRequest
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
  /** The program's own log-in, which the request is meant to carry, did not let the user in. */
  denied: 4403,
  /** Sent by a page that will not come back, so that its app need not wait. Browsers send 1001 as a tab closes. */
  leaving: 4410,
} as const;
