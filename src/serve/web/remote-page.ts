import type { WebSocket } from "ws";
import type { Services } from "../../app/backend.js";
import type { SemanticNode } from "../../app/semantics.js";
import { nodeMedia } from "../../backends/node/media.js";
import type { Frame, Renderer } from "../../paint/display-list.js";
import { FrameEncoder } from "./frame-encoder.js";
import type { ServerMessage, ServiceName } from "./protocol.js";

/** Enough to keep 30 frames a second moving over a round trip of a quarter of a second. */
const FRAMES_IN_FLIGHT = 8;

export const tell = (socket: WebSocket, message: ServerMessage): void => socket.send(JSON.stringify(message));

/**
 * A renderer whose screen is a page. It is behind while the page has not shown enough of the frames, or while the
 * socket has bytes waiting: a page's word alone would let it make us queue without end.
 */
export class RemotePage implements Renderer {
  readonly services: Services = {
    media: nodeMedia,
    copy: (text) => this.call("copy", text),
    setTitle: (text) => this.call("setTitle", text),
    openLink: (text) => this.call("openLink", text),
  };
  private readonly encoder = new FrameEncoder();
  /** Of each service, only the latest call waits. */
  private readonly calls = new Map<ServiceName, string>();
  private describe: (() => readonly SemanticNode[]) | undefined;
  private early: Frame | undefined;
  private unshown = 0;
  private caughtUp: (() => void) | undefined;

  constructor(private readonly socket: WebSocket) {}

  /** `mount` draws before it returns the app that has the semantics, so the first frame waits for this. */
  start(describe: () => readonly SemanticNode[]): void {
    this.describe = describe;
    if (this.early) this.send(this.early, describe());
    this.early = undefined;
  }

  render(frame: Frame): void | Promise<void> {
    if (this.describe) this.send(frame, this.describe());
    else this.early = frame;
    if (!this.behind) return;
    return new Promise((resolve) => {
      this.caughtUp = resolve;
    });
  }

  shown(): void {
    this.unshown = Math.max(0, this.unshown - 1);
    this.proceed();
  }

  private get behind(): boolean {
    return this.unshown >= FRAMES_IN_FLIGHT || this.socket.bufferedAmount > 0;
  }

  private send(frame: Frame, semantics: readonly SemanticNode[]): void {
    if (this.socket.readyState !== this.socket.OPEN) return;
    for (const message of this.encoder.encode(frame, semantics)) this.socket.send(message, this.proceed);
    this.unshown++;
  }

  private call(name: ServiceName, text: string): void {
    this.calls.set(name, text);
    this.proceed();
  }

  private readonly proceed = (): void => {
    if (this.behind) return;
    for (const [name, text] of this.calls) {
      this.socket.send(JSON.stringify({ type: "service", name, text } satisfies ServerMessage), this.proceed);
    }
    this.calls.clear();
    this.caughtUp?.();
    this.caughtUp = undefined;
  };
}
