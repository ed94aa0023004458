import type { WebSocket } from "ws";
import type { Environment, Input } from "../../app/backend.js";
import { type MountedApp, mount } from "../../app/mount.js";
import type { Component } from "../../view/element.js";
import { screenSize } from "../limits.js";
import type { Link } from "../link.js";
import { messageOf } from "../log.js";
import { ENDINGS, type Session } from "../session.js";
import type { CheckToken } from "./auth.js";
import { readMessage } from "./messages.js";
import { CLOSE, type ClientMessage, VERSION } from "./protocol.js";
import { RemotePage, tell } from "./remote-page.js";

const UNANSWERED_BEATS = 3;

const finite = (limit: number): number | undefined => (limit === Infinity ? undefined : limit);
const isTab = (input: Input | undefined): boolean => input?.type === "key" && /^(shift\+)?tab$/.test(input.key);

/** One page's socket, from its hello to its close. */
export class Visit {
  private readonly page: RemotePage;
  private greeted = false;
  private session: Session | undefined;
  private app: MountedApp | undefined;
  private unanswered = 0;

  constructor(
    private readonly socket: WebSocket,
    private readonly link: Link,
    private readonly checkToken: CheckToken,
  ) {
    this.page = new RemotePage(socket);
    socket.on("message", (data, binary) => this.receive(binary ? "" : data.toString()));
    socket.on("pong", () => {
      this.unanswered = 0;
    });
    // ws has already begun to close, with the code that fits.
    socket.on("error", (error) => this.refuse(error.message, CLOSE.invalid, ""));
    link.pace();
  }

  private receive(json: string): void {
    if (this.socket.readyState !== this.socket.OPEN) return;
    this.unanswered = 0;
    try {
      const message = readMessage(json, this.link.host.limits);
      if (message.type === "hello" ? this.greeted : !this.app) throw new Error("it came out of turn");
      if (message.type === "hello") void this.greet(message);
      else if (message.type === "shown") this.page.shown();
      else this.deliver(message.inputs);
    } catch (error) {
      this.refuse(`a message was refused: ${messageOf(error)}`, CLOSE.invalid, "The server could not read a message.");
    }
  }

  private deliver(inputs: readonly Input[]): void {
    if (inputs.some(({ type }) => type !== "resize" && type !== "environment")) this.session?.touch();
    const handled = this.app?.send(...inputs);
    // An embedded app leaves Tab past its last stop to the page. This page has nothing else, so it goes round.
    if (!handled && inputs.length === 1 && isTab(inputs[0]))
      this.app?.send({ type: "focus", key: undefined }, ...inputs);
  }

  private refuse(logged: string | undefined, code: number, told: string): void {
    if (logged) this.link.refuse(logged);
    this.socket.close(code, told);
    this.session?.end("left");
    this.link.retire();
  }

  private async greet({ version, token, inputs }: ClientMessage & { type: "hello" }): Promise<void> {
    const { link, socket } = this;
    this.greeted = true;
    if (version !== VERSION) return this.refuse(undefined, CLOSE.outdated, "The server has been upgraded.");
    if (link.lockedOut) {
      return this.refuse("it has reached limits.loginFailuresPerMinute", CLOSE.later, "Too many wrong tokens.");
    }
    const login = await link.ask(() => this.checkToken(token, link.address));
    if (login === false) return this.refuse(undefined, CLOSE.later, "The server could not check the token.");
    if (!login && token === "") return this.refuse(undefined, CLOSE.token, "This app needs a token.");
    if (!login) {
      link.guessedWrong();
      return this.refuse("the token is wrong", CLOSE.token, "That token was refused.");
    }
    if (socket.readyState !== socket.OPEN || link.socket.destroyed) return;
    const session = link.open(login);
    if (typeof session === "string") return socket.close(CLOSE.later, session);
    this.session = session;
    const ending = await session.run((App, signal) => this.show(App, signal, inputs));
    socket.close(ending === "stopped" ? CLOSE.later : CLOSE.ended, ENDINGS[ending].told);
  }

  private async show(App: Component, signal: AbortSignal, opening: readonly Input[]): Promise<void> {
    const { socket, page } = this;
    const { limits, maxFps } = this.link.host;
    const [pasteBytes, messageBytes, heartbeatMs] = [limits.pasteBytes, limits.messageBytes, limits.heartbeatMs].map(
      finite,
    );
    tell(socket, { type: "welcome", pasteBytes, messageBytes, heartbeatMs });

    const { width, height } = opening.find((input) => input.type === "resize") ?? screenSize(0, 0, limits);
    const { type: _, ...environment }: Partial<Environment> & { type?: string } =
      opening.find((input) => input.type === "environment") ?? {};
    const { services } = page;
    const app = mount(App, { renderer: page, size: { width, height }, environment, services, maxFps, embedded: true });
    const heart = heartbeatMs && setInterval(() => this.beat(), heartbeatMs);
    this.app = app;
    page.start(() => app.semantics());
    // `close` may be called from inside the app, which has to finish what it is doing first.
    if (signal.aborted) app.exit();
    else signal.addEventListener("abort", () => queueMicrotask(() => app.exit()));
    await app.done.finally(() => clearInterval(heart));
  }

  /** A browser answers a ping even for a frozen tab. A page cannot see pings, so it gets a message as well. */
  private beat(): void {
    if (this.unanswered++ === UNANSWERED_BEATS) this.link.drop("it stopped answering");
    else if (this.socket.bufferedAmount === 0) {
      this.socket.ping();
      tell(this.socket, { type: "beat" });
    }
  }
}
