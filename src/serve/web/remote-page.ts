import type { WebSocket } from "ws";
import type { Services } from "../../app/backend.js";
import type { SemanticNode } from "../../app/semantics.js";
import type { Frame, Renderer } from "../../paint/display-list.js";
import { nodeMedia } from "../../platform/media/node-media.js";
import type { Locale } from "../../view/locale/locale.js";
import { compressBitmap, WORTH_COMPRESSING } from "./bitmaps.js";
import { FrameEncoder } from "./frame-encoder.js";
import type { ServerMessage, ServiceName, Wording } from "./protocol.js";

/** Enough to keep 30 frames a second moving over a round trip of a quarter of a second. */
const FRAMES_IN_FLIGHT = 8;

export const tell = (socket: WebSocket, message: ServerMessage): void => socket.send(JSON.stringify(message));

/** One socket to a page, and how far that page has got. */
interface Viewer {
  readonly socket: WebSocket;
  readonly inflates: boolean;
  readonly encoder: FrameEncoder;
  unshown: number;
  /** The last `Wording` that it was sent, as JSON. */
  wording?: string;
  /** Set while frames wait for their bitmaps to be compressed. */
  compressing: Promise<void> | undefined;
}

/**
 * A renderer that draws in a remote page. It is behind while too many frames are unacknowledged, or while the socket
 * has unsent bytes. Acknowledgements alone are not enough, because a page could send false ones and make the server
 * buffer without limit.
 */
export class RemotePage implements Renderer {
  readonly services: Services = {
    media: nodeMedia,
    copy: (text) => this.call("copy", text),
    setTitle: (text) => this.call("setTitle", text),
    openLink: (text) => this.call("openLink", text),
  };
  /** The calls that are waiting to be sent. Only the latest call of each service is kept. */
  private readonly calls = new Map<ServiceName, string>();
  private viewer: Viewer | undefined;
  private describe: (() => readonly SemanticNode[]) | undefined;
  private locale: (() => Locale | undefined) | undefined;
  private early: Frame | undefined;
  private caughtUp: (() => void) | undefined;

  /** Sends frames to a socket from now on. Its page knows none of the earlier ones. */
  connect(socket: WebSocket, inflates: boolean): void {
    this.viewer = { socket, inflates, encoder: new FrameEncoder(), unshown: 0, compressing: undefined };
    this.proceed();
  }

  /** Until the next `connect`, the renderer is behind, so the app draws nothing. */
  disconnect(): void {
    this.viewer = undefined;
  }

  /** `mount` draws before it returns the app that has the semantics, so the first frame waits for this. */
  start(describe: () => readonly SemanticNode[], locale?: () => Locale | undefined): void {
    this.describe = describe;
    this.locale = locale;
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
    if (this.viewer) this.viewer.unshown = Math.max(0, this.viewer.unshown - 1);
    this.proceed();
  }

  /** Resolves once every frame so far has been given to the socket. */
  async flushed(): Promise<void> {
    await this.viewer?.compressing;
  }

  private get behind(): boolean {
    const { viewer } = this;
    if (!viewer || viewer.compressing) return true;
    return viewer.unshown >= FRAMES_IN_FLIGHT || viewer.socket.bufferedAmount > 0;
  }

  private send(frame: Frame, semantics: readonly SemanticNode[]): void {
    const { viewer } = this;
    if (!viewer || viewer.socket.readyState !== viewer.socket.OPEN) return;
    this.sendWording(viewer);
    const messages = viewer.encoder.encode(frame, semantics);
    const isLarge = (message: string | Uint8Array): message is Uint8Array =>
      viewer.inflates && typeof message !== "string" && message.length >= WORTH_COMPRESSING;
    viewer.unshown++;
    if (!viewer.compressing && !messages.some(isLarge)) {
      for (const message of messages) viewer.socket.send(message, this.proceed);
      return;
    }
    // A frame is encoded as changes to the previous one and refers to its bitmaps by number, so all must be sent in
    // order.
    const sendInOrder = async (earlier: Promise<void> | undefined): Promise<void> => {
      await earlier;
      for (const message of messages) {
        const packed = isLarge(message) ? await compressBitmap(message).catch(() => message) : message;
        viewer.socket.send(packed, this.proceed);
      }
      if (viewer.compressing === sending) viewer.compressing = undefined;
      this.proceed();
    };
    const sending = sendInOrder(viewer.compressing);
    viewer.compressing = sending;
  }

  private sendWording(viewer: Viewer): void {
    const locale = this.locale?.();
    if (!locale && viewer.wording === undefined) return;
    const wording: Wording = { type: "wording", language: locale?.tag, notices: locale?.word("notices", {}) ?? {} };
    const json = JSON.stringify(wording);
    if (json !== viewer.wording) viewer.socket.send(json, this.proceed);
    viewer.wording = json;
  }

  private call(name: ServiceName, text: string): void {
    this.calls.set(name, text);
    this.proceed();
  }

  private readonly proceed = (): void => {
    if (this.behind) return;
    for (const [name, text] of this.calls) {
      this.viewer?.socket.send(JSON.stringify({ type: "service", name, text } satisfies ServerMessage), this.proceed);
    }
    this.calls.clear();
    this.caughtUp?.();
    this.caughtUp = undefined;
  };
}
