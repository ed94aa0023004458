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
  /** Frames a second. Defaults to 30. */
  readonly frameRate?: number;
  /** The frame that shows at a time, or nothing past the end. It is not called again until it has answered. */
  frame(request: FrameRequest): Bitmap | undefined | Promise<Bitmap | undefined>;
  close?(): void;
}

/** A thread or a process. `ask` sends it a message and gives its next one, or rejects if it fails. */
interface Helper {
  ask(message: unknown): Promise<unknown>;
  close(): void;
}

/** One run of ffmpeg, ffprobe or ffplay. */
interface ToolRun {
  readonly output: AsyncIterable<Uint8Array>;
  /** Resolves once it has ended, with the reason if it failed. */
  readonly failure: Promise<Error | undefined>;
  write(bytes: Uint8Array): void;
  endInput(): void;
  stop(): void;
}

interface FfmpegTools {
  /** The options that make a tool read a path or a URL, and nothing else. */
  inputOf(src: string): Promise<string[]>;
  /** Finds one stream of an input, and the input's length in seconds. `onStart` gets a function that gives up. */
  probe(
    input: string[],
    selector: string,
    onStart: (stop: () => void) => void,
  ): Promise<{ stream: object | undefined; duration: number }>;
  run(name: string, args: string[], onLog?: (text: string) => void): ToolRun;
}

/**
 * How a platform gets at what a path or a URL names. Every app bundles its platform's service, so the internal members
 * are the least that the platform must provide, and the code that uses them belongs to `Image`, `Video` and `Audio`.
 */
export interface MediaService {
  /** It rejects once there are more than `maxBytes`. `cancel` lets go of the file or connection. */
  read(src: string, maxBytes: number): { readonly bytes: Promise<Uint8Array>; cancel(): void };
  /** It may give up when `signal` aborts. */
  openVideo(src: string, signal?: AbortSignal): Promise<VideoSource>;
  /**
   * Runs a script on a thread of its own, where it has a web worker's `onmessage` and `postMessage`.
   * @internal
   */
  startWorker?(script: string): Helper;
  /**
   * In Node, runs a script in a process of its own. Its argument is the file of the package `peer`. It rejects with the
   * command to install that, and says that `purpose` needs it.
   * @internal
   */
  startProcess?(script: string, peer: string, purpose: string): Promise<Helper>;
  /**
   * In a page, has the browser decode an image at some size.
   * @internal
   */
  decodeImage?(bytes: Uint8Array, size: Size, isSvg: boolean): Promise<Bitmap>;
  /** @internal */
  ffmpeg?(): Promise<FfmpegTools>;
  /**
   * In a page, makes an audio element.
   * @internal
   */
  createAudio?(): unknown;
  /**
   * Whether a path names a file or a folder.
   * @internal
   */
  exists?(path: string): boolean;
}
