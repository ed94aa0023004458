import type { Component } from "../view/mount/element.js";
import { type Connection, checkExitStatus, type Login, withConnection } from "./connection.js";
import type { Host } from "./host.js";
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

/** One app on a server. It holds a slot under the connection limits until `run` returns. */
export class Session {
  readonly connection: Connection;
  /** The socket that carries the app. A page's app has none while it waits for the page to reconnect. */
  link: Link | undefined;
  /** What the app has chosen for its SSH client. */
  exitStatus = 0;
  private readonly host: Host;
  private readonly aborter = new AbortController();
  private readonly idleTimer: NodeJS.Timeout | undefined;
  private ending: Ending | undefined;

  constructor(link: Link, login: Login) {
    const { host, address } = link;
    const setExitStatus = (status: number): void => {
      this.exitStatus = checkExitStatus(status);
    };
    this.host = host;
    this.connection = Object.freeze({
      transport: host.transport,
      address,
      ...login,
      draining: host.draining,
      setExitStatus,
    });
    this.idleTimer = deadline(host.limits.idleMs, () => this.end("idle"));
    this.moveTo(link);
    host.sessions.add(this);
  }

  get ended(): boolean {
    return this.ending !== undefined;
  }

  moveTo(link: Link | undefined): void {
    this.link?.sessions.delete(this);
    this.link?.retire();
    this.link = link;
    link?.carry(this);
  }

  /** Records that the user did something, which restarts the idle timeout. */
  touch(): void {
    if (!this.ended) this.idleTimer?.refresh();
  }

  end(ending: Ending): void {
    this.ending ??= ending;
    this.aborter.abort();
  }

  /** `show` puts the app on the client's screen until it exits or the signal aborts. This never rejects. */
  async run(show: (App: Component, signal: AbortSignal) => Promise<unknown>): Promise<Ending> {
    const { host, connection } = this;
    const { signal } = this.aborter;
    const { address, user, identity, key, method } = connection;
    const who = user ? `${user}@${address}` : address;
    // The identity of a password is the user's name, and "password ada" would read as the password itself.
    const proof = [method, method !== "password" && identity, key?.comment].filter(Boolean).join(" ");
    const report = (error: unknown): void => {
      const message = `The app for ${who} threw: ${messageOf(error)}`;
      host.log.report({ type: "error", message, address, connection, error });
    };
    host.log.report({ type: "connect", message: `${who} connected (${proof})`, address, connection });
    try {
      await this.startInTimeShare(() => show(withConnection(host.App, connection, report), signal));
    } catch (error) {
      this.ending ??= "error";
      report(error);
    }
    this.ending ??= "exit";
    clearTimeout(this.idleTimer);
    this.moveTo(undefined);
    host.sessions.delete(this);
    host.admissions.leave(address);
    const message = `${who} disconnected: ${ENDINGS[this.ending].logged}`;
    host.log.report({ type: "disconnect", message, address, connection });
    host.review();
    return this.ending;
  }

  /** Mounting comes out of the client's share of time, since one SSH connection can start many apps at once. */
  private startInTimeShare(start: () => Promise<unknown>): Promise<unknown> {
    const { signal } = this.aborter;
    return new Promise((resolve) => {
      const skip = (): void => resolve(undefined);
      const runUntil = (): boolean => {
        signal.removeEventListener("abort", skip);
        resolve(signal.aborted ? undefined : start());
        return false;
      };
      signal.addEventListener("abort", skip);
      if (signal.aborted || !this.link) skip();
      else this.link.share.run({ isFlood: false, runUntil });
    });
  }
}
