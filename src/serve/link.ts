import type { Socket } from "node:net";
import { canonicalAddress } from "./address.js";
import type { Refusal } from "./admissions.js";
import type { Login } from "./connection.js";
import type { Host } from "./host.js";
import { deadline } from "./limits.js";
import { messageOf } from "./log.js";
import { paceInput } from "./pace-input.js";
import { Session } from "./session.js";
import { TimeShare } from "./time-share.js";

/** No log-in takes a tenth of this. */
const LOGIN_BYTES = 256 * 1024;

/** One socket, from its acceptance to its close. It carries one app, or several for a multiplexing SSH client. */
export class Link {
  address: string;
  readonly sessions = new Set<Session>();
  readonly share = new TimeShare();
  /** Reads on, after the `isHeld` that was given to `pace` has turned false. */
  readOn: () => void = () => {};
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
    });
  }

  /** Takes a proxy's word for where the client is. */
  moveTo(address: string): void {
    const { pending } = this;
    this.setPending(false);
    this.address = address;
    this.setPending(pending);
  }

  /** Call once the protocol is listening for `data`. Nothing is read while `isHeld` returns true. */
  pace(isHeld?: () => boolean): void {
    const { socket } = this;
    // A proxy may have used the socket for other requests first.
    const allowed = socket.bytesRead + LOGIN_BYTES;
    const checkSize = (): void => {
      if (this.pending && socket.bytesRead > allowed) this.drop("it sent too much before logging in");
    };
    this.readOn = paceInput(socket, this.host.limits.inputBytesPerSecond, checkSize, isHeld);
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

  /**
   * Checks something that could be guessed, such as a password, within `limits.loginFailuresPerMinute`. A check that
   * throws counts as a failure, since many libraries reject a bad token in that way.
   */
  async checkSecret(check: () => Promise<Login | undefined>): Promise<Login | "wrong" | "threw" | "locked out"> {
    const { admissions } = this.host;
    const ticket = await admissions.beginCheck(this.address);
    if (ticket === undefined) return "locked out";
    if (this.socket.destroyed) {
      await admissions.endCheck(ticket, "skipped");
      return "locked out";
    }
    const login = await this.ask(check);
    const admitted = await admissions.endCheck(ticket, login ? "right" : "wrong");
    if (!login) return login === false ? "threw" : "wrong";
    return admitted ? login : "locked out";
  }

  /** Gives a client that has logged in a place for an app, if there is one. Undefined means that the client has left. */
  async open(login: Login): Promise<Session | Refusal | undefined> {
    const { host, address } = this;
    let refusal = await host.admissions.enter(address);
    if (!refusal && (!host.ready || this.socket.destroyed)) host.admissions.leave(address);
    if (this.socket.destroyed) return undefined;
    if (!host.ready) refusal = "The server is stopping.";
    if (!refusal) return new Session(this, login);
    this.refuse(refusal);
    this.retire();
    return refusal;
  }

  /** The socket carries an app from now on, so the limits on logging in are over. */
  carry(session: Session): void {
    clearTimeout(this.timer);
    this.setPending(false);
    this.retiring = false;
    this.sessions.add(session);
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
  }

  private setPending(pending: boolean): void {
    if (pending !== this.pending) this.host.pending.add(this.address, pending ? 1 : -1);
    this.pending = pending;
  }
}
