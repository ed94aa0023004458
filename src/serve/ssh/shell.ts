import type { Connection as Client, ServerChannel, Session as SessionRequests } from "ssh2";
import { useApp } from "../../app/use-app.js";
import { renderToString } from "../../backends/tty/index.js";
import type { Size } from "../../geometry/size.js";
import { type Component, jsx } from "../../view/mount/element.js";
import { screenSize } from "../limits.js";
import type { Link } from "../link.js";
import { ENDINGS, type Session } from "../session.js";
import { beforeProcessEnds } from "../signals.js";
import type { Grant } from "./auth.js";
import { RemoteInput, RemoteScreen } from "./remote-terminal.js";
import { TerminalSession } from "./terminal-session.js";

/** The variables that describe a terminal. A client can set no other. */
const VARIABLES = [
  "COLORFGBG",
  "COLORTERM",
  "FORCE_COLOR",
  "FORCE_HYPERLINK",
  "LANG",
  "LC_ALL",
  "LC_CTYPE",
  "LC_TERMINAL",
  "NO_COLOR",
  "TERM_PROGRAM",
  "TRIPTYCH_BIDI",
  "TRIPTYCH_IMAGES",
  "TRIPTYCH_REDUCED_MOTION",
  "TRIPTYCH_SCREEN_READER",
  "VTE_VERSION",
  "WT_SESSION",
];
const LONGEST_VALUE = 256;
/** ssh2 cuts output into packets of the size that the client names, and with 0 it would never finish. */
const SMALLEST_PACKET = 256;
/** ssh2 buffers up to 2 MiB and may grant as much again. It does not stop a client that sends beyond its window. */
const MOST_UNREAD = 5 * 1024 * 1024;

/** `renderToString` waits for what the app is loading, which must not outlast the connection. */
const until =
  (signal: AbortSignal, App: Component): Component =>
  () => {
    const app = useApp();
    signal.addEventListener("abort", () => app.exit());
    if (signal.aborted) app.exit();
    return jsx(App, {});
  };

/** One session channel. It gathers what the client says of its terminal, and then runs the app or refuses. */
export class Shell {
  private readonly env: Record<string, string> = {};
  /** Undefined unless the client has a terminal. */
  private size: Size | undefined;
  private screen: RemoteScreen | undefined;
  private terminal: TerminalSession | undefined;
  private channel: ServerChannel | undefined;
  private gone = false;
  private onGone: () => void = () => {};

  constructor(
    private readonly requests: SessionRequests,
    private readonly client: Client,
    private readonly link: Link,
    private readonly grant: Grant,
    private readonly onFreed: () => void,
  ) {
    const { limits } = link.host;
    // ssh2 passes `accept` and `reject` only if the client wants an answer.
    requests.on("env", (accept, reject, { key, val }) => {
      if (!VARIABLES.includes(key) || val.length > LONGEST_VALUE) return reject?.();
      this.env[key] = val;
      accept?.();
    });
    requests.on("pty", (accept, reject, { term, cols, rows }) => {
      if (!grant.terminal) return reject?.();
      this.env.TERM = term.slice(0, LONGEST_VALUE);
      this.size = screenSize(cols, rows, limits);
      accept?.();
    });
    requests.on("window-change", (accept, _reject, { cols, rows }) => {
      this.size &&= screenSize(cols, rows, limits);
      if (this.size) this.screen?.resize(this.size);
      accept?.();
    });
    requests.on("shell", (accept) => this.openChannel(accept(), (channel) => this.start(channel)));
    requests.on("exec", (accept) => this.openChannel(accept(), (channel) => this.decline(channel, "a command")));
    requests.on("subsystem", (accept) => this.openChannel(accept(), (channel) => this.decline(channel, "a subsystem")));
    requests.on("close", this.leave);
  }

  /** Whether the client has sent more than SSH's flow control allows. */
  get overflows(): boolean {
    return (this.channel?.readableLength ?? 0) > MOST_UNREAD;
  }

  private readonly leave = (): void => {
    if (this.gone) return;
    this.gone = true;
    this.onGone();
  };

  /** There is no channel for a second request on one session. */
  private openChannel(channel: ServerChannel | undefined, use: (channel: ServerChannel) => Promise<void> | void): void {
    if (!channel) return;
    this.channel = channel;
    this.requests.once("close", this.onFreed);
    channel.on("error", () => this.link.socket.destroy());
    channel.stderr.on("error", () => this.link.socket.destroy());
    const { packetSize } = channel.outgoing as { packetSize: number };
    if (packetSize < SMALLEST_PACKET) this.link.drop(`it asked for packets of ${packetSize} bytes`);
    else void use(channel)?.catch(() => this.link.socket.destroy());
  }

  private decline(channel: ServerChannel, what: string): void {
    this.link.refuse(`it asked for ${what}`);
    this.finish(channel, "This server shows an app. It runs no commands and transfers no files.");
    this.link.retire();
  }

  private async start(channel: ServerChannel): Promise<void> {
    const { link } = this;
    const session = await link.open(this.grant.login);
    if (session === undefined) return;
    if (typeof session === "string") return this.finish(channel, session);

    const { size } = this;
    const startInTimeShare = (resized: Size, action: () => void): void => {
      this.terminal?.queue.expectResize(resized);
      if (this.terminal) this.terminal.queue.afterwards(action);
      else action();
    };
    const opening = size ?? screenSize(0, 0, link.host.limits);
    const screen = new RemoteScreen(channel, this.client, link.socket, opening, startInTimeShare);
    this.screen = screen;
    this.onGone = () => session.end("left");
    link.socket.once("close", this.leave);
    if (this.gone || link.socket.destroyed) session.end("left");

    const ending = await session.run(async (App, signal) => {
      if (size && this.env.TERM !== "dumb") return this.interact(App, signal, session, channel, screen);
      channel.resume();
      screen.write(this.lines(await renderToString(until(signal, App), { columns: screen.columns })));
    });
    link.socket.off("close", this.leave);
    if (ending === "left") screen.destroy();
    else if (ending === "exit") screen.end(() => this.finish(channel, undefined, session.exitStatus));
    else screen.end(() => this.finish(channel, ENDINGS[ending].told));
  }

  /** Runs the app on the client's terminal, and leaves that as it was found however the app or the process ends. */
  private async interact(
    App: Component,
    signal: AbortSignal,
    session: Session,
    channel: ServerChannel,
    stdout: RemoteScreen,
  ): Promise<void> {
    const { link, env } = this;
    const { limits, maxFps } = link.host;
    const stdin = new RemoteInput();
    const options = { stdin, stdout, env, maxFps, maxPaste: limits.pasteBytes, signal };
    const terminal = new TerminalSession(options, channel, link.socket, link.share);
    const onData = (bytes: Buffer): void => terminal.feed(bytes);
    this.terminal = terminal;
    terminal.onInput = () => session.touch();
    this.onGone = () => {
      // What the client sent before it left is still handled. Each read passes through `onData`.
      while (channel.read() !== null);
      terminal.queue.afterwards(() => {
        session.end("left");
        // With its input at an end, the session does not wait for the terminal's last answer.
        stdin.push(null);
      });
    };
    const cancelFarewell = beforeProcessEnds(() => {
      stdout.hurry();
      terminal.restoreNow();
      stdout.write(this.lines("The server has stopped."));
      channel.exit(1);
      channel.close();
    });
    channel.on("data", onData);
    try {
      await terminal.run(App);
    } finally {
      cancelFarewell();
      terminal.queue.close();
      channel.off("data", onData).resume();
    }
  }

  /** The client's terminal is raw, and no pty is here to add the carriage returns. */
  private lines(text: string): string {
    return `${text}\n`.replaceAll("\n", this.size ? "\r\n" : "\n");
  }

  private finish(channel: ServerChannel, complaint: string | undefined, status = 1): void {
    // ssh2 reports the close of a channel only once its input has been read.
    channel.resume();
    const close = (): void => {
      if (!this.link.socket.writable) return;
      channel.exit(status);
      channel.end();
    };
    if (!this.link.socket.writable || !channel.writable) return;
    // A terminal gets it in order, after the bytes that leave the alternate screen.
    if (complaint) (this.size ? channel : channel.stderr).write(this.lines(complaint), close);
    else close();
  }
}
