import type { Input } from "../../../app/backend.js";
import type { PageFile } from "../../../backends/webgl/input/drop.js";
import type { PageView } from "../../../backends/webgl/page-view.js";
import {
  CLOSE,
  type ClientMessage,
  FILES_PER_DROP,
  type Hello,
  INPUTS_PER_MESSAGE,
  type ServerMessage,
  VERSION,
  type Welcome,
  type WireInput,
  WORKER_PARAMETER,
  type Wording,
} from "../protocol.js";
import { FrameDecoder } from "./frame-decoder.js";
import type { OfferedFiles } from "./offered-files.js";

const CONNECT_MS = 60_000;
const MISSED_BEATS = 3;

const exceeds = (text: string, bytes: number): boolean => text.length * 3 > bytes && new Blob([text]).size > bytes;

export interface LineEvents {
  /** The server has given the page an app, and says how to return to it. */
  welcomed(welcome: Welcome): void;
  worded(wording: Wording): void;
  /** The first frame is about to be shown. */
  started(): void;
  tooLong(): void;
  dropTooLarge(): void;
  /** Called once. A code of 0 means that the server fell silent. `opened` is false if the socket never did. */
  closed(code: number, reason: string, opened: boolean): void;
}

/** One socket to the server. */
export class Line {
  readonly decoder = new FrameDecoder();
  private readonly socket: WebSocket;
  private readonly life = new AbortController();
  private limits: Welcome | undefined;
  private opened = false;
  private started = false;
  private watchdog = 0;

  constructor(
    private readonly view: () => PageView,
    token: string,
    /** The welcome of the app to return to, if there is one. */
    previous: Welcome | undefined,
    private readonly files: OfferedFiles,
    private readonly events: LineEvents,
  ) {
    const { signal } = this.life;
    const { protocol, host, pathname, search } = location;
    const worker = previous?.worker ? `${search ? "&" : "?"}${WORKER_PARAMETER}=${previous.worker}` : "";
    this.socket = new WebSocket(`${protocol.replace("http", "ws")}//${host}${pathname}${search}${worker}`);
    this.socket.binaryType = "arraybuffer";
    const greet = (): void => {
      this.opened = true;
      const resume = previous?.resumeKey ?? "";
      this.post({ type: "hello", version: VERSION, token, inputs: this.state(), resume, inflates: true });
    };
    this.socket.addEventListener("open", greet, { signal });
    this.socket.addEventListener("message", ({ data }) => this.receive(data), { signal });
    this.socket.addEventListener("close", ({ code, reason }) => this.end(code, reason), { signal });
    this.expectWithin(CONNECT_MS);
  }

  /** Input is dropped while there is no app: the next one may not be the one that it was meant for. */
  send(inputs: readonly Input[]): void {
    if (!this.limits) return;
    const { pasteBytes = Infinity } = this.limits;
    if (inputs.some((input) => input.type === "paste" && exceeds(input.text, pasteBytes))) this.events.tooLong();
    else if (inputs.some((input) => this.isTooLarge(input))) this.events.dropTooLarge();
    else {
      const sent = inputs.map((input) => this.onWire(input));
      for (let at = 0; at < inputs.length; at += INPUTS_PER_MESSAGE) {
        this.post({ type: "input", inputs: sent.slice(at, at + INPUTS_PER_MESSAGE) });
      }
    }
  }

  /** With `final`, the server does not keep the app for the page's return. */
  abandon(final = false): void {
    this.life.abort();
    clearTimeout(this.watchdog);
    this.socket.close(final ? CLOSE.leaving : undefined);
  }

  private isTooLarge(input: Input): boolean {
    if (input.type !== "drop") return false;
    const bytes = input.files.reduce((sum, { size = 0 }) => sum + size, 0);
    return input.files.length > FILES_PER_DROP || bytes > (this.limits?.dropBytes ?? Infinity);
  }

  private onWire(input: Input): WireInput {
    if (input.type !== "drop") return input;
    return { ...input, files: input.files.map((file) => this.files.offer(file as PageFile)) };
  }

  private state(): Hello["inputs"] {
    return [
      { type: "resize", ...this.view().size },
      { type: "environment", ...this.view().environment },
    ];
  }

  private post(message: ClientMessage): void {
    const json = JSON.stringify(message);
    const { messageBytes = Infinity } = this.limits ?? {};
    if (exceeds(json, messageBytes)) this.events.tooLong();
    else if (this.socket.readyState === WebSocket.OPEN) this.socket.send(json);
  }

  private receive(data: string | ArrayBuffer): void {
    if (typeof data === "string") this.obey(JSON.parse(data));
    else this.decoder.addBitmap(data);
    this.expectWithin(MISSED_BEATS * (this.limits?.heartbeatMs ?? Infinity));
  }

  private obey(message: ServerMessage): void {
    if (message.type === "welcome") {
      this.limits = message;
      this.events.welcomed(message);
      // Either may have changed since the hello.
      this.send(this.state());
    } else if (message.type === "service") this.view().services[message.name]?.(message.text);
    else if (message.type === "wording") this.events.worded(message);
    else if (message.type === "read") void this.files.answer(message).then((part) => this.post(part));
    else if (message.type === "frame") {
      if (!this.started) this.events.started();
      this.started = true;
      this.view().render(this.decoder.decode(message));
      this.post({ type: "shown" });
    }
  }

  /** A network that has gone away closes nothing. */
  private expectWithin(ms: number): void {
    clearTimeout(this.watchdog);
    if (ms < 2 ** 31) this.watchdog = window.setTimeout(() => this.end(0, ""), ms);
  }

  private end(code: number, reason: string): void {
    this.abandon();
    this.events.closed(code, reason, this.opened);
  }
}
