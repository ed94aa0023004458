import type { Socket } from "node:net";
import { canonicalAddress } from "./address.js";
import type { Login } from "./connection.js";
import type { Host } from "./host.js";
import { deadline } from "./limits.js";
import { messageOf } from "./log.js";
import { paceInput } from "./pace-input.js";
import { Session } from "./session.js";

/** No log-in takes a tenth of this. */
const LOGIN_BYTES = 256 * 1024;

/** Why a client may not have an app now. It is told. */
export type Refusal = "The server is stopping." | "The server is full." | "Too many connections from your address.";

/** One socket, from its acceptance to its close. It carries one app, or several for a multiplexing SSH client. */
export class Link {
  address: string;
  readonly sessions = new Set<Session>();
  private pending = false;
  private retiring = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    readonly host: Host,
    readonly socket: Socket,
  ) {
    this.address = canonicalAddress(socket.remoteAddress ?? "");
    this.timer = deadline(host.limits.loginMs, () => {
      // A browser opens spare sockets and says nothing on them.
      if (socket.bytesWritten > 0) this.refuse("it did not log in within limits.loginMs");
      socket.destroy();
    });
    this.setPending(true);
    // A reset is followed by `close`, which is all that matters.
    socket.on("error", () => {});
    socket.once("close", () => {
      clearTimeout(this.timer);
      this.setPending(false);
      for (const session of this.sessions) session.end("left");
    });
  }

  /** Takes a proxy's word for where the client is. */
  moveTo(address: string): void {
    const { pending } = this;
    this.setPending(false);
    this.address = address;
    this.setPending(pending);
  }

  /** Call once the protocol is listening for `data`. */
  pace(): void {
    paceInput(this.socket, this.host.limits.inputBytesPerSecond, () => {
      if (this.pending && this.socket.bytesRead > LOGIN_BYTES) this.drop("it sent too much before logging in");
    });
  }

  /** Whether the address has been wrong too often of late to have another guess checked. */
  get lockedOut(): boolean {
    return this.host.failures.of(this.address) >= this.host.limits.loginFailuresPerMinute;
  }

  guessedWrong(): void {
    this.host.failures.add(this.address);
  }

  refuse(why: string): void {
    this.host.log.report({ type: "refuse", message: `Refused ${this.address}: ${why}`, address: this.address });
  }

  drop(why: string): void {
    if (this.socket.destroyed) return;
    this.refuse(why);
    this.socket.destroy();
  }

  /** Runs one of the program's log-in callbacks. One that throws has said no. */
  async ask<T>(callback: () => T): Promise<Awaited<T> | false> {
    try {
      return await callback();
    } catch (error) {
      const { address } = this;
      const message = `Could not check a log-in from ${address}: ${messageOf(error)}`;
      this.host.log.report({ type: "error", message, address, error });
      return false;
    }
  }

  /** Gives a client that has logged in a place for an app, if there is one. */
  open(login: Login): Session | Refusal {
    const refusal = this.host.refusalFor(this.address);
    if (refusal) {
      this.refuse(refusal);
      this.retire();
      return refusal;
    }
    clearTimeout(this.timer);
    this.setPending(false);
    this.retiring = false;
    return new Session(this, login);
  }

  /** With no app left, the client has a little while to close the socket itself. */
  retire(): void {
    if (this.sessions.size > 0 || this.retiring || this.socket.destroyed) return;
    this.retiring = true;
    clearTimeout(this.timer);
    this.timer = deadline(this.host.limits.closeMs, () => this.socket.destroy());
  }

  /** The server is closing. A client with an app, or with last words on their way, gets to take them. */
  close(): void {
    if (this.sessions.size === 0 && !this.retiring) this.socket.destroy();
    for (const session of this.sessions) session.end("stopped");
  }

  private setPending(pending: boolean): void {
    if (pending !== this.pending) this.host.pending.add(this.address, pending ? 1 : -1);
    this.pending = pending;
  }
}
