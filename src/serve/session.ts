import { ambientLateErrors } from "../state/late-errors.js";
import { requireScope } from "../state/scope.js";
import { type Component, jsx } from "../view/element.js";
import { type Connection, type Login, withConnection } from "./connection.js";
import { deadline } from "./limits.js";
import type { Link } from "./link.js";
import { messageOf } from "./log.js";

/** Why an app ended. */
export type Ending = "exit" | "left" | "idle" | "stopped" | "error";

/** What the log says of each ending, and what the user is told. An error's own text stays on the server. */
export const ENDINGS: Record<Ending, { readonly logged: string; readonly told: string }> = {
  exit: { logged: "the app exited", told: "The app has ended." },
  left: { logged: "the client left", told: "" },
  idle: { logged: "it was idle", told: "Disconnected after a time without input." },
  stopped: { logged: "the server is stopping", told: "The server is stopping." },
  error: { logged: "the app threw", told: "The app stopped because of an error." },
};

/** One user's work may fail after that user has left. It is no reason to change the server's exit status. */
const withLateErrors =
  (App: Component, report: (error: unknown) => void): Component =>
  () => {
    ambientLateErrors.provide(requireScope("serve"), report);
    return jsx(App, {});
  };

/** One app's place on a server. The place is held until `run` returns. */
export class Session {
  private readonly connection: Connection;
  private readonly aborter = new AbortController();
  private readonly idleTimer: NodeJS.Timeout | undefined;
  private ending: Ending | undefined;

  constructor(
    private readonly link: Link,
    login: Login,
  ) {
    const { host, address } = link;
    this.connection = Object.freeze({ transport: host.transport, address, ...login, draining: host.draining });
    this.idleTimer = deadline(host.limits.idleMs, () => this.end("idle"));
    link.sessions.add(this);
    host.running.add(address, 1);
  }

  /** The user did something. */
  touch(): void {
    this.idleTimer?.refresh();
  }

  end(ending: Ending): void {
    this.ending ??= ending;
    this.aborter.abort();
  }

  /** `show` puts the app on the client's screen until it exits or the signal aborts. This never rejects. */
  async run(show: (App: Component, signal: AbortSignal) => Promise<unknown>): Promise<Ending> {
    const { link, connection } = this;
    const { host } = link;
    const { address, user, identity, key, method } = connection;
    const who = user ? `${user}@${address}` : address;
    const proof = [method, identity, key?.comment].filter(Boolean).join(" ");
    host.log.report({ type: "connect", message: `${who} connected (${proof})`, address, connection });
    const logError = (error: unknown): void => {
      const message = `The app for ${who} threw: ${messageOf(error)}`;
      host.log.report({ type: "error", message, address, connection, error });
    };
    try {
      await show(withLateErrors(withConnection(host.App, connection), logError), this.aborter.signal);
    } catch (error) {
      this.ending ??= "error";
      logError(error);
    }
    this.ending ??= "exit";
    clearTimeout(this.idleTimer);
    link.sessions.delete(this);
    host.running.add(address, -1);
    link.retire();
    const message = `${who} disconnected: ${ENDINGS[this.ending].logged}`;
    host.log.report({ type: "disconnect", message, address, connection });
    host.review();
    return this.ending;
  }
}
