// What a primary and its workers ask of each other.

import type { IncomingHttpHeaders } from "node:http";
import type { Outcome, Refusal } from "../admissions.js";
import type { Metrics } from "../metrics.js";

export type Transport = "ssh" | "web";

/** The variable that tells a process which worker it is, counting from 1. */
export const WORKER_VARIABLE = "TRIPTYCH_WORKER";

export interface PrimaryCalls {
  /** The worker is listening. The primary hands `report` to its own caller. */
  started(report: unknown): void;
  enter(transport: Transport, address: string): Promise<Refusal | undefined>;
  leave(transport: Transport, address: string): void;
  beginCheck(transport: Transport, address: string): Promise<number | undefined>;
  endCheck(transport: Transport, ticket: number, outcome: Outcome): Promise<boolean>;
}

export interface WorkerCalls {
  drain(): void;
  close(): void;
  metrics(): Promise<Metrics>;
}

/** A page's request for a WebSocket, on its way to the worker that has the page's app. */
export interface Handover {
  readonly worker: number;
  readonly address: string;
  readonly headers: IncomingHttpHeaders;
}
