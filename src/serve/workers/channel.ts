import type { Socket } from "node:net";

/** A worker as its primary sees it, or `process` in a worker. */
export interface Endpoint {
  send?(message: object, socket: Socket | undefined, options: { keepOpen: boolean }, sent: () => void): unknown;
  on(event: "message", listener: (message: unknown, socket: unknown) => void): unknown;
}

/** The functions that one side offers the other. Their arguments and results must survive JSON. */
type Methods<T> = { [Name in keyof T]: (...args: never[]) => unknown };

/** The key sets these apart from any messages that the app sends for itself. */
type Message =
  | { triptych: "call"; id: number; name: string; args: unknown[] }
  | { triptych: "result"; id: number; result?: unknown }
  | { triptych: "socket" }
  | { triptych: "released"; details: unknown };

/** Calls and sockets between a primary and one of its workers. */
export class Channel<Remote extends Methods<Remote>, Details> {
  private readonly unanswered = new Map<number, (result: unknown) => void>();
  private readonly arriving: (Socket | undefined)[] = [];
  private lastId = 0;
  private closed = false;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly local: object,
    private readonly onSocket: (socket: Socket, details: Details) => void,
  ) {
    endpoint.on("message", (message, socket) => void this.receive(message as Message, socket as Socket | undefined));
  }

  /** Resolves with undefined if the other side has gone. */
  call<Name extends keyof Remote & string>(
    name: Name,
    ...args: Parameters<Remote[Name]>
  ): Promise<Awaited<ReturnType<Remote[Name]>> | undefined> {
    if (this.closed) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      this.unanswered.set(++this.lastId, resolve as (result: unknown) => void);
      this.post({ triptych: "call", id: this.lastId, name, args });
    });
  }

  /**
   * Gives away a socket whose client is waiting for an answer. The other side starts on it only once our copy is closed,
   * or we could read bytes that were meant for it.
   */
  sendSocket(socket: Socket, details: Details): void {
    this.post({ triptych: "socket" }, socket, () => {
      socket.destroy();
      this.post({ triptych: "released", details });
    });
  }

  close(): void {
    this.closed = true;
    for (const resolve of this.unanswered.values()) resolve(undefined);
    this.unanswered.clear();
    for (const socket of this.arriving.splice(0)) socket?.destroy();
  }

  /** With a callback, a send to a process that has gone is not an error event. */
  private post(message: Message, socket?: Socket, sent = (): void => {}): void {
    this.endpoint.send?.(message, socket, { keepOpen: true }, sent);
  }

  private async receive(message: Message | null, socket: Socket | undefined): Promise<void> {
    if (message?.triptych === "call") {
      const result = await Reflect.get(this.local, message.name)(...message.args);
      this.post({ triptych: "result", id: message.id, result });
    } else if (message?.triptych === "result") {
      this.unanswered.get(message.id)?.(message.result);
      this.unanswered.delete(message.id);
    } else if (message?.triptych === "socket") this.arriving.push(socket?.on("error", () => {}));
    else if (message?.triptych === "released") {
      const arrived = this.arriving.shift();
      if (arrived && !arrived.destroyed) this.onSocket(arrived, message.details as Details);
    }
  }
}
