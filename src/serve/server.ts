import type { Connection } from "./connection.js";
import type { Limits } from "./limits.js";

/** Something worth a line in a log. */
export interface ServerEvent {
  /**
   * An app has started (`connect`) or ended (`disconnect`); a client was turned away (`refuse`); an app or a callback
   * threw (`error`); or a key file needs attention (`warning`).
   */
  readonly type: "connect" | "disconnect" | "refuse" | "error" | "warning";
  /** One line, with no control characters, whatever the client sent. */
  readonly message: string;
  readonly address?: string;
  readonly connection?: Connection;
  readonly error?: unknown;
}

/** A server's figures at one moment. The first two rise and fall, and the rest only rise. */
export interface Counters {
  /** Apps that are running. */
  connections: number;
  /** Sockets that have no app. */
  pending: number;
  /** Apps that have been started. */
  served: number;
  /** Clients, log-in attempts and requests that were turned away. */
  refused: number;
  /** Throws from apps and callbacks. */
  errors: number;
  bytesReceived: number;
  bytesSent: number;
}

/** The options that SSH and the web share. */
export interface ServerOptions {
  /** Defaults to `127.0.0.1`. `"::"` listens on every address. */
  host?: string;
  /** Defaults to 2222 for SSH and 8080 for the web. 0 takes a free one. */
  port?: number;
  limits?: Partial<Limits>;
  /** The most frames a second for each client. Defaults to 30. A key is answered at once regardless. */
  maxFps?: number;
  /**
   * Requires a PROXY protocol header, of version 1 or 2, and takes the client's address from it. A list gives the
   * addresses or CIDR ranges of the proxies, and refuses all others. With `true`, whoever reaches the port is believed.
   */
  proxyProtocol?: boolean | readonly string[];
  /** Unless false, SIGTERM drains the server and SIGINT closes it, and then the process exits. */
  handleSignals?: boolean;
  /**
   * Opens a port for `/healthz`, `/readyz` and `/metrics`, which stays open while the server drains. The servers of one
   * process may share it. The web server also answers the first two on its own port.
   */
  statusPort?: number;
  /** Where `statusPort` listens. Defaults to `127.0.0.1`. */
  statusHost?: string;
  /**
   * Serves Prometheus metrics at `/metrics`: on `statusPort` if there is one, and otherwise on the web server's own port.
   * It needs the package `prom-client`.
   */
  metrics?: boolean;
  /** Without it, errors and warnings go to standard error. */
  onEvent?: (event: ServerEvent) => void;
}

export const SERVER_OPTIONS = [
  "host",
  "port",
  "limits",
  "maxFps",
  "proxyProtocol",
  "handleSignals",
  "statusPort",
  "statusHost",
  "metrics",
  "onEvent",
] as const;

/** A listening server. */
export interface Server {
  readonly port: number;
  /** The port of the status routes, if the option `statusPort` was given. */
  readonly statusPort?: number;
  /** Resolves when the last client has gone, after `drain`, `close` or a signal. */
  readonly closed: Promise<void>;
  counters(): Counters;
  /** Takes no more clients, lets the apps run on for up to `limits.drainMs`, and then closes. */
  drain(): Promise<void>;
  /** Ends every app and restores each client's terminal. It takes at most `limits.closeMs`. */
  close(): Promise<void>;
}

/** The part of a server that does not depend on having a port. */
export type ServerControls = Pick<Server, "closed" | "counters" | "drain" | "close">;
