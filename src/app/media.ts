import type { Size } from "../geometry/size.js";
import type { Bitmap } from "../paint/display-list.js";

/** Which frame of a video is wanted. The size is in pixels, and a source may give another. */
export interface FrameRequest extends Size {
  /** In seconds. */
  readonly time: number;
  /** Whether requests will go on coming, with `time` keeping pace with the clock. */
  readonly playing: boolean;
}

/** Moving pictures that can be asked for by time. The size is in pixels. */
export interface VideoSource extends Size {
  /** In seconds. `Infinity` where there is no end, or it is not known. */
  readonly duration: number;
  /** Frames a second, 30 unless given. */
  readonly frameRate?: number;
  /** The frame that shows at a time, or nothing past the end. It is not called again until it has answered. */
  frame(request: FrameRequest): Bitmap | undefined | Promise<Bitmap | undefined>;
  close?(): void;
}

/** How a platform gets at what a path or a URL names. */
export interface MediaService {
  /** It rejects once there are more than `maxBytes`. `cancel` lets go of the file or connection. */
  read(src: string, maxBytes: number): { readonly bytes: Promise<Uint8Array>; cancel(): void };
  openVideo(src: string): Promise<VideoSource>;
  /**
   * Runs a script on a thread of its own, where it has a web worker's `onmessage` and `postMessage`. `ask` sends it a
   * message and gives its next one, or rejects if the thread fails.
   * @internal
   */
  startWorker?(script: string): { ask(message: unknown): Promise<unknown>; close(): void };
}
