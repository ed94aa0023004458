import type { Clock } from "triptych-ui";

export interface Message {
  readonly from: "you" | "reply";
  readonly text: string;
  /** Why a reply ended early. */
  readonly problem?: string;
}

export interface Turn {
  /** The conversation, ending with the message to answer. */
  readonly messages: readonly Message[];
  /** Adds Markdown to the reply. */
  readonly write: (text: string) => void;
  /** Aborted when the user stops the reply, or the app ends. */
  readonly signal: AbortSignal;
  /** Asks the user whether a tool may run. */
  readonly approve: (tool: string, purpose: string) => Promise<boolean>;
  readonly clock: Clock;
}

/** Streams one reply. A rejection shows under what was written. */
export type Responder = (turn: Turn) => Promise<void>;

const TICK_MS = 25;
const MOST_TICKS = 400;

/** Writes a text a word at a time, as a model would, or faster if that would take more than ten seconds. */
export function replay(text: string, { write, signal, clock }: Turn): Promise<void> {
  const words = text.match(/\s*\S+\s*/g) ?? [];
  const perTick = Math.ceil(words.length / MOST_TICKS);
  return new Promise((resolve) => {
    const tick = (): void => {
      if (!signal.aborted) write(words.splice(0, perTick).join(""));
      if (signal.aborted || words.length === 0) resolve();
      else clock.after(TICK_MS, tick);
    };
    tick();
  });
}
