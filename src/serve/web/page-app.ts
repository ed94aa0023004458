import { createHash, randomBytes } from "node:crypto";
import type { WebSocket } from "ws";
import type { Environment, Input } from "../../app/backend.js";
import { RunningApp } from "../../app/running-app.js";
import type { Component } from "../../view/mount/element.js";
import type { Login } from "../connection.js";
import type { Host } from "../host.js";
import { InputQueue } from "../input-queue.js";
import { deadline, screenSize } from "../limits.js";
import type { Link } from "../link.js";
import { ENDINGS, type Session } from "../session.js";
import { CLOSE, type Hello } from "./protocol.js";
import { RemotePage, tell } from "./remote-page.js";
import { Uploads } from "./uploads.js";

const finite = (limit: number): number | undefined => (limit === Infinity ? undefined : limit);
const isTab = (input: Input | undefined): boolean => input?.type === "key" && /^(shift\+)?tab$/.test(input.key);
const isByUser = ({ type }: Input): boolean => type !== "resize" && type !== "environment";

/** The apps of one server, by their resume keys. */
export class PageApps {
  private readonly byDigest = new Map<string, PageApp>();

  /** Returns the function that takes the app out again. */
  add(key: string, app: PageApp): () => void {
    this.byDigest.set(this.digest(key), app);
    return () => this.byDigest.delete(this.digest(key));
  }

  /** The key is not enough: the page must also have logged in again, as the same user. */
  find(key: string | undefined, { method, identity }: Login): PageApp | undefined {
    const app = key ? this.byDigest.get(this.digest(key)) : undefined;
    if (!app || app.session.ended) return undefined;
    const { connection } = app.session;
    return connection.method === method && connection.identity === identity ? app : undefined;
  }

  /** Looking up a digest takes a time that says nothing about how much of a key was right. */
  private digest(key: string): string {
    return createHash("sha256").update(key).digest("base64");
  }
}

/** One run of an app for a page. It outlives a lost socket for `limits.resumeMs`, so that the page can return to it. */
export class PageApp {
  readonly page = new RemotePage();
  readonly queue: InputQueue;
  readonly uploads: Uploads;
  private readonly host: Host;
  private readonly resumeKey: string | undefined;
  private app: RunningApp | undefined;
  private socket: WebSocket | undefined;
  private resumeTimer: NodeJS.Timeout | undefined;

  constructor(
    readonly session: Session,
    link: Link,
    private readonly opening: Hello,
  ) {
    this.host = link.host;
    this.uploads = new Uploads(link.host.limits.messageBytes);
    this.resumeKey = opening.resume === undefined ? undefined : randomBytes(24).toString("base64url");
    this.queue = new InputQueue(link.share, {
      inOneFrame: (work) => (this.app ? this.app.inOneFrame(work) : work()),
      send: (inputs) => this.deliver(inputs),
      sendTextRun: (keys) => {
        session.touch();
        return this.app?.sendTextRun(keys) ?? false;
      },
      unread: () => session.link?.socket.readableLength ?? 0,
      caughtUp: () => session.link?.readOn(),
    });
  }

  /** Runs the app to its end, and then tells whichever socket it has by then. */
  async run(socket: WebSocket, apps: PageApps): Promise<void> {
    const remove = this.resumeKey === undefined ? undefined : apps.add(this.resumeKey, this);
    this.welcome(socket, this.opening);
    const ending = await this.session.run((App, signal) => this.show(App, signal));
    remove?.();
    this.uploads.use(undefined);
    clearTimeout(this.resumeTimer);
    await this.page.flushed();
    this.socket?.close(ending === "stopped" ? CLOSE.later : CLOSE.ended, ENDINGS[ending].told);
  }

  /** The page is back. It may be the first to know that its old socket is dead. */
  resume(socket: WebSocket, link: Link, hello: Hello): void {
    clearTimeout(this.resumeTimer);
    this.socket?.terminate();
    this.session.moveTo(link);
    this.welcome(socket, hello);
    this.app?.repaint();
    this.queue.add(hello.inputs.filter((input) => !isByUser(input)));
  }

  /** A socket has closed. The input that came on it is still handled. */
  lose(socket: WebSocket, final: boolean): void {
    if (socket !== this.socket || this.session.ended) return;
    const end = (): void => this.queue.afterwards(() => this.session.end("left"));
    this.socket = undefined;
    this.page.disconnect();
    this.uploads.use(undefined);
    if (final || this.resumeKey === undefined || !this.host.ready) end();
    else {
      this.session.moveTo(undefined);
      this.resumeTimer = deadline(this.host.limits.resumeMs, end);
    }
  }

  private welcome(socket: WebSocket, { inflates = false }: Hello): void {
    const { limits, worker } = this.host;
    this.socket = socket;
    this.uploads.use(socket);
    tell(socket, {
      type: "welcome",
      pasteBytes: finite(limits.pasteBytes),
      dropBytes: finite(limits.dropBytes),
      messageBytes: finite(limits.messageBytes),
      heartbeatMs: finite(limits.heartbeatMs),
      resumeKey: this.resumeKey,
      worker: worker?.number,
    });
    this.page.connect(socket, inflates);
  }

  private deliver(inputs: readonly Input[]): void {
    if (inputs.some(isByUser)) this.session.touch();
    const handled = this.app?.sendAll(inputs);
    // An embedded app leaves Tab past its last stop to the page. This page has nothing else, so it goes round.
    if (!handled && isTab(inputs[0])) this.app?.send({ type: "focus", key: undefined }, ...inputs);
  }

  private async show(App: Component, signal: AbortSignal): Promise<void> {
    const { page } = this;
    const { inputs } = this.opening;
    const { limits, maxFps } = this.host;
    const { width, height } = inputs.find((input) => input.type === "resize") ?? screenSize(0, 0, limits);
    const { type: _, ...environment }: Partial<Environment> & { type?: string } =
      inputs.find((input) => input.type === "environment") ?? {};
    const { services } = page;
    const size = { width, height };
    const app = new RunningApp(App, { renderer: page, size, environment, services, maxFps, embedded: true });
    this.app = app;
    try {
      page.start(
        () => app.semantics(),
        () => app.locale,
      );
      // `close` may be called from inside the app, which has to finish what it is doing first.
      if (signal.aborted) app.exit();
      else signal.addEventListener("abort", () => queueMicrotask(() => app.exit()));
    } catch (error) {
      app.exit();
      throw error;
    } finally {
      await app.done.finally(() => {
        this.queue.close();
        this.session.link?.readOn();
      });
    }
  }
}
