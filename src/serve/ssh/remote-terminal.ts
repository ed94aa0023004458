import type { Socket } from "node:net";
import { Readable, Writable } from "node:stream";
import type { Connection as Client, ServerChannel } from "ssh2";
import type { Size } from "../../geometry/size.js";

/** Dragging a window's edge reports sizes faster than they are worth drawing. */
const RESIZE_MS = 30;

/**
 * Stands for a client's keyboard, whose bytes come through `TerminalSession.feed`. It outlasts the end of the client's
 * input, so `ssh -tt host < /dev/null` can go on watching.
 */
export class RemoteInput extends Readable {
  readonly isTTY = true;
  readonly isRaw = true;

  setRawMode(): void {}

  override _read(): void {}
}

/**
 * A client's screen. A write is done only when both the channel's window and the socket have taken it. ssh2 alone would
 * queue 2 MiB of stale frames, and all that a larger window allows.
 */
export class RemoteScreen extends Writable {
  readonly isTTY = true;
  columns: number;
  rows: number;
  private resizeTimer: NodeJS.Timeout | undefined;
  private resizing = false;
  private wanted: Size;
  /** Ends the write that is under way. */
  private finishWrite: (() => void) | undefined;
  private hurried = false;

  constructor(
    private readonly channel: ServerChannel,
    private readonly client: Client,
    private readonly socket: Socket,
    size: Size,
    /** Runs the app's answer to a new size, in its turn among the client's input. */
    private readonly startInTimeShare: (size: Size, action: () => void) => void,
  ) {
    super({ highWaterMark: 16 * 1024 });
    this.wanted = size;
    this.columns = size.width;
    this.rows = size.height;
  }

  resize(size: Size): void {
    this.wanted = size;
    if (this.resizing || this.destroyed || (size.width === this.columns && size.height === this.rows)) return;
    this.columns = size.width;
    this.rows = size.height;
    this.resizing = true;
    this.startInTimeShare(size, () => {
      this.emit("resize");
      this.resizeTimer = setTimeout(() => {
        this.resizing = false;
        this.resize(this.wanted);
      }, RESIZE_MS);
    });
  }

  /** The process is ending. What is buffered goes to the channel now, and so does every write from here on. */
  hurry(): void {
    this.hurried = true;
    this.finishWrite?.();
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    const { channel, client, socket } = this;
    if (chunk.length === 0 || !socket.writable || !channel.writable) {
      done();
      return;
    }
    const finish = (): void => {
      if (this.finishWrite !== finish) return;
      this.finishWrite = undefined;
      done();
    };
    const before = socket.bytesWritten;
    this.finishWrite = finish;
    channel.write(chunk, () => {
      // During a new key exchange ssh2 takes every write and sends none, for as long as the client drags it out.
      if (socket.bytesWritten === before) client.once("rekey", finish);
      else if (socket.writableNeedDrain) socket.once("drain", finish);
      else finish();
    });
    if (this.hurried) finish();
  }

  override _destroy(_error: Error | null, done: () => void): void {
    clearTimeout(this.resizeTimer);
    done();
  }
}
