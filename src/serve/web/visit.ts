import type { WebSocket } from "ws";
import type { Login } from "../connection.js";
import type { Link } from "../link.js";
import { messageOf } from "../log.js";
import type { WebAuth } from "./auth.js";
import { readMessage } from "./messages.js";
import { PageApp, type PageApps } from "./page-app.js";
import { CLOSE, type Hello, VERSION } from "./protocol.js";
import { tell } from "./remote-page.js";

const UNANSWERED_BEATS = 3;
/** This much input is queued before reading stops, so that a short backlog does not hold up `shown` and so the frames. */
const READ_AHEAD = 64 * 1024;
/** The code with which a browser closes the sockets of a page that is closed or reloaded. */
const GOING_AWAY = 1001;

/** One page's socket, from its hello to its close. */
export class Visit<Request> {
  private greeted = false;
  private refused = false;
  private app: PageApp | undefined;
  private heart: NodeJS.Timeout | undefined;
  private unanswered = 0;
  /** The length of the messages of input that have come since the queue was last empty. */
  private queuedLength = 0;

  constructor(
    private readonly socket: WebSocket,
    private readonly link: Link,
    private readonly request: Request,
    private readonly auth: WebAuth<Request>,
    private readonly apps: PageApps,
  ) {
    socket.on("message", (data, binary) => this.receive(binary ? "" : data.toString()));
    socket.on("pong", () => {
      this.unanswered = 0;
    });
    // ws has already begun to close, with the code that fits.
    socket.on("error", (error) => this.refuse(error.message, CLOSE.invalid, ""));
    socket.on("close", (code) => {
      clearInterval(this.heart);
      this.app?.lose(socket, code === GOING_AWAY || code === CLOSE.leaving);
    });
    link.pace(() => this.hasBacklog);
  }

  private get hasBacklog(): boolean {
    return this.queuedLength >= READ_AHEAD && this.app?.queue.isEmpty === false;
  }

  private receive(json: string): void {
    if (this.refused) return;
    this.unanswered = 0;
    try {
      const message = readMessage(json, this.link.host.limits);
      if (message.type === "hello" ? this.greeted : !this.app) throw new Error("it came out of turn");
      if (message.type === "hello") this.greet(message).catch((error) => this.link.drop(messageOf(error)));
      else if (message.type === "shown") this.app?.page.shown();
      else if (message.type === "part") this.app?.uploads.receive(message);
      else if (this.app) {
        const { uploads } = this.app;
        this.queuedLength = (this.app.queue.isEmpty ? 0 : this.queuedLength) + json.length;
        this.app.queue.add(message.inputs.map((input) => uploads.inputOf(input)));
      }
    } catch (error) {
      this.refuse(`a message was refused: ${messageOf(error)}`, CLOSE.invalid, "The server could not read a message.");
    }
  }

  private refuse(logged: string | undefined, code: number, told: string): undefined {
    this.refused = true;
    if (logged) this.link.refuse(logged);
    this.socket.close(code, told);
    this.app?.lose(this.socket, true);
    this.link.retire();
  }

  private async greet(hello: Hello): Promise<void> {
    const { link, socket } = this;
    const isOpen = (): boolean => socket.readyState === socket.OPEN && !link.socket.destroyed;
    this.greeted = true;
    if (hello.version !== VERSION) return this.refuse(undefined, CLOSE.outdated, "The server has been upgraded.");
    const login = await this.logIn(hello.token);
    if (!login || !isOpen()) return;

    this.app = this.apps.find(hello.resume, login);
    if (this.app) this.app.resume(socket, link, hello);
    else {
      const session = await link.open(login);
      if (session === undefined) return;
      if (typeof session === "string") return this.refuse(undefined, CLOSE.later, session);
      if (!isOpen()) session.end("left");
      this.app = new PageApp(session, link, hello);
      void this.app.run(socket, this.apps);
    }
    const { heartbeatMs } = link.host.limits;
    if (isOpen() && heartbeatMs < Infinity) this.heart = setInterval(() => this.beat(), heartbeatMs);
  }

  /** Closes the socket with the reason, and gives nothing, unless the page may have an app. */
  private async logIn(token: string): Promise<Login | undefined> {
    const { link, auth, request } = this;
    if (auth.method === "none") return { method: "none" };
    if (auth.method === "token" && token === "") return this.refuse(undefined, CLOSE.token, "This app needs a token.");
    const login = await link.checkSecret(() => auth.check({ token, address: link.address, request }));
    if (typeof login !== "string") return login;
    if (link.socket.destroyed && login === "locked out") return undefined;
    const byToken = auth.method === "token";
    if (login === "threw") return this.refuse(undefined, CLOSE.later, `The server could not check the ${auth.method}.`);
    if (login === "locked out") {
      const told = byToken ? "Too many wrong tokens." : "Too many failed log-ins.";
      return this.refuse("it has reached limits.loginFailuresPerMinute", CLOSE.later, told);
    }
    if (byToken) return this.refuse("the token is wrong", CLOSE.token, "That token was refused.");
    return this.refuse("its request has no user who may log in", CLOSE.denied, "You are not signed in to this app.");
  }

  /** A browser answers a ping even for a frozen tab. A page cannot see pings, so it gets a message as well. */
  private beat(): void {
    // While we are the ones holding its input back, a page's answers are among the bytes that we have not read.
    const { readableLength, writableNeedDrain } = this.link.socket;
    if (this.hasBacklog || (readableLength > 0 && !writableNeedDrain)) this.unanswered = 0;
    if (this.unanswered++ === UNANSWERED_BEATS) this.link.drop("it stopped answering within limits.heartbeatMs");
    else if (this.socket.bufferedAmount === 0) {
      this.socket.ping();
      tell(this.socket, { type: "beat" });
    }
  }
}
