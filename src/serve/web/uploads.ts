import type { WebSocket } from "ws";
import type { Input } from "../../app/backend.js";
import type { DroppedFile } from "../../view/events.js";
import type { FilePart, OfferedFile, WireInput } from "./protocol.js";
import { tell } from "./remote-page.js";

/** A file comes in parts of at most this size, so that keys and heartbeats can pass between them. */
const PART_BYTES = 128 * 1024;
/** What a part's message holds besides its data. */
const ENVELOPE_BYTES = 64;

/** Fetches dropped files from a page. Nothing is sent until the app asks for a file's bytes. */
export class Uploads {
  private readonly partBytes: number;
  private socket: WebSocket | undefined;
  private requests = 0;
  /** Gets the answer to the latest request, or nothing if there will be none. */
  private settle: ((part: FilePart | undefined) => void) | undefined;
  /** Files are read one after another, so only one part is ever on its way. */
  private lastRead: Promise<unknown> = Promise.resolve();

  constructor(messageBytes: number) {
    this.partBytes = Math.max(1, Math.min(PART_BYTES, Math.floor((messageBytes - ENVELOPE_BYTES) / 4) * 3));
  }

  /** The socket that the page has from now on, if any. A read that was under way on the last one fails. */
  use(socket: WebSocket | undefined): void {
    this.socket = socket;
    this.settle?.(undefined);
  }

  /** An input as the app gets it. */
  inputOf(input: WireInput): Input {
    return input.type === "drop" ? { ...input, files: input.files.map((file) => this.fileOf(file)) } : input;
  }

  receive(part: FilePart): void {
    if (part.request === this.requests) this.settle?.(part);
  }

  private fileOf(file: OfferedFile): DroppedFile {
    const bytes = (): Promise<Uint8Array> => {
      const reading = this.lastRead.then(() => this.read(file));
      this.lastRead = reading.then(
        () => {},
        () => {},
      );
      return reading;
    };
    return { name: file.name, type: file.type, size: file.size, bytes };
  }

  private async read({ id, name, size }: OfferedFile): Promise<Uint8Array> {
    const parts: Buffer[] = [];
    for (let start = 0; start < size; start += this.partBytes) {
      const end = Math.min(size, start + this.partBytes);
      const answer = await this.ask(id, start, end);
      if (!answer) throw new Error(`Cannot read "${name}": the connection to the page was lost.`);
      const part = Buffer.from(answer.data ?? "", "base64");
      if (part.length !== end - start)
        throw new Error(`Cannot read "${name}": it is a folder, or has changed since it was dropped.`);
      parts.push(part);
    }
    return new Uint8Array(Buffer.concat(parts));
  }

  private async ask(file: number, start: number, end: number): Promise<FilePart | undefined> {
    if (!this.socket) return undefined;
    tell(this.socket, { type: "read", request: ++this.requests, file, start, end });
    return new Promise((resolve) => {
      this.settle = resolve;
    });
  }
}
