import type { Connection as Client, ServerChannel, Session as SessionRequests } from "ssh2";
import { useApp } from "../../app/use-app.js";
import { renderToString, run } from "../../backends/tty/index.js";
import type { Size } from "../../geometry/size.js";
import { type Component, jsx } from "../../view/element.js";
import { screenSize } from "../limits.js";
import type { Link } from "../link.js";
import { ENDINGS } from "../session.js";
import type { Grant } from "./auth.js";
import { RemoteInput, RemoteScreen } from "./remote-terminal.js";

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
  "TRIPTYCH_IMAGES",
  "TRIPTYCH_REDUCED_MOTION",
  "TRIPTYCH_SCREEN_READER",
  "VTE_VERSION",
  "WT_SESSION",
];
const LONGEST_VALUE = 256;
/** ssh2 cuts output into packets of the size that the client names, and with 0 it would never finish. */
const SMALLEST_PACKET = 256;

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
    requests.on("shell", (accept) => this.take(accept(), (channel) => this.start(channel)));
    requests.on("exec", (accept) => this.take(accept(), (channel) => this.decline(channel, "a command")));
    requests.on("subsystem", (accept) => this.take(accept(), (channel) => this.decline(channel, "a subsystem")));
    requests.on("close", () => this.onGone());
  }

  /** There is no channel for a second request on one session. */
  private take(channel: ServerChannel | undefined, use: (channel: ServerChannel) => Promise<void> | void): void {
    if (!channel) return;
    this.requests.once("close", this.onFreed);
    channel.on("error", () => this.link.socket.destroy());
    channel.stderr.on("error", () => this.link.socket.destroy());
    const { packetSize } = channel.outgoing as { packetSize: number };
    if (packetSize < SMALLEST_PACKET) this.link.drop(`it asked for packets of ${packetSize} bytes`);
    else void use(channel.resume())?.catch(() => this.link.socket.destroy());
  }

  private decline(channel: ServerChannel, what: string): void {
    this.link.refuse(`it asked for ${what}`);
    this.finish(channel, "This server shows an app. It runs no commands and transfers no files.");
    this.link.retire();
  }

  private async start(channel: ServerChannel): Promise<void> {
    const { link, env, size } = this;
    const { limits, maxFps } = link.host;
    const session = link.open(this.grant.login);
    if (typeof session === "string") return this.finish(channel, session);

    const stdout = new RemoteScreen(channel, this.client, link.socket, size ?? screenSize(0, 0, limits));
    const stdin = new RemoteInput();
    const onData = (chunk: Buffer): void => {
      session.touch();
      stdin.push(chunk);
    };
    this.screen = stdout;
    // With its input at an end, `run` does not wait for the terminal's last answer.
    this.onGone = () => {
      session.end("left");
      channel.off("data", onData);
      stdin.push(null);
    };
    link.socket.once("close", this.onGone);

    const ending = await session.run(async (App, signal) => {
      if (size && env.TERM !== "dumb") {
        channel.on("data", onData);
        return run(App, { stdin, stdout, env, maxFps, maxPaste: limits.pasteBytes, signal });
      }
      const text = await renderToString(until(signal, App), { columns: stdout.columns });
      stdout.write(this.lines(text));
    });
    channel.off("data", onData);
    link.socket.off("close", this.onGone);
    if (ending === "left") stdout.destroy();
    else stdout.end(() => this.finish(channel, ending === "exit" ? undefined : ENDINGS[ending].told));
  }

  /** The client's terminal is raw, and no pty is here to add the carriage returns. */
  private lines(text: string): string {
    return `${text}\n`.replaceAll("\n", this.size ? "\r\n" : "\n");
  }

  private finish(channel: ServerChannel, complaint: string | undefined): void {
    const close = (): void => {
      if (!this.link.socket.writable) return;
      channel.exit(complaint ? 1 : 0);
      channel.end();
    };
    if (!this.link.socket.writable || !channel.writable) return;
    // A terminal gets it in order, after the bytes that leave the alternate screen.
    if (complaint) (this.size ? channel : channel.stderr).write(this.lines(complaint), close);
    else close();
  }
}
