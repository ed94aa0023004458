import type { Socket } from "node:net";
import type { ServerChannel } from "ssh2";
import type { Input } from "../../app/backend.js";
import type { RunOptions } from "../../backends/tty/options.js";
import { sendInput } from "../../backends/tty/send-input.js";
import { Session as TtySession } from "../../backends/tty/session.js";
import { InputQueue } from "../input-queue.js";
import type { TimeShare } from "../time-share.js";

/** Bytes are parsed this many at a time, since a terminal's replies are acted on as they are parsed. */
const PIECE_BYTES = 256;
/** Bytes with no escape among them start no reply, and a longer piece lets a field take more text in one edit. */
const TEXT_PIECE_BYTES = 4096;

function* piecesOf(bytes: Buffer): Generator<Buffer> {
  for (let from = 0; from < bytes.length; ) {
    const long = bytes.subarray(from, from + TEXT_PIECE_BYTES);
    const piece = long.includes(0x1b) ? long.subarray(0, PIECE_BYTES) : long;
    from += piece.length;
    yield piece;
  }
}

/** An app on an SSH client's terminal. It differs from a local one in that its input waits its turn. */
export class TerminalSession extends TtySession {
  readonly queue: InputQueue;
  /** Called as input arrives and again as it is handled, so that a client with a backlog is not taken to be idle. */
  onInput: () => void = () => {};

  constructor(
    options: RunOptions,
    private readonly channel: ServerChannel,
    socket: Socket,
    share: TimeShare,
  ) {
    super(options);
    const unread = (): number => channel.readableLength + socket.readableLength;
    this.queue = new InputQueue(share, {
      inOneFrame: (work) => (this.app ? this.app.inOneFrame(work) : work()),
      send: (inputs) => {
        this.onInput();
        sendInput(this, inputs);
      },
      sendTextRun: (keys) => {
        this.onInput();
        return this.app?.sendTextRun(keys) ?? false;
      },
      unread,
      caughtUp: () => channel.resume(),
    });
    // Otherwise an escape sequence or a paste that we held up would time out, and the rest of it would be typed.
    this.terminal.reader.isBehind = () => !this.queue.isEmpty || unread() > 0;
  }

  /** Takes bytes from the channel. Pausing it closes SSH's own window, and leaves the connection free for heartbeats. */
  feed(bytes: Buffer): void {
    const { reader } = this.terminal;
    const pieces = Array.from(piecesOf(bytes), (piece) => () => {
      if (reader.reading) reader.onData(piece);
    });
    this.onInput();
    this.queue.afterwards(...pieces);
    if (!this.queue.isEmpty) this.channel.pause();
  }

  /** Undoes every mode at once, without waiting for the terminal to answer. */
  restoreNow(): void {
    if (this.terminal.held) this.terminal.write(this.display.leave(true) + this.terminal.release());
  }

  protected override receive(inputs: readonly Input[]): void {
    this.queue.add(inputs);
  }
}
