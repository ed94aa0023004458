import type { KeyEvent } from "../view/events.js";
import type { ViewNode } from "../view/tree/node.js";
import type { KeyInput } from "./input.js";
import { type KeyHandler as DescribedHandler, tableOfHandler } from "./key-map.js";

type KeyHandler = (event: KeyEvent) => unknown;

interface Inserter {
  /** Whether the field would now do nothing with a printable key but insert it. */
  accepts(): boolean;
  insert(text: string): void;
}

/** Nobody types this many keys ahead of the app, so they are a paste without brackets, or come from a program. */
export const LONG_RUN = 64;

const inserters = /* @__PURE__ */ new WeakMap<object, Inserter>();

/**
 * Marks the `defaults.onKey` of a text field as one that, while `accepts` returns true, only inserts printable keys and
 * marks them as handled. A long run of them that no other handler could see then goes to `insert` as one text.
 */
export function withTextRuns(onKey: KeyHandler, accepts: () => boolean, insert: (text: string) => void): KeyHandler {
  const handler: DescribedHandler = (event) => onKey(event);
  handler.takes = (onKey as DescribedHandler).takes;
  inserters.set(handler, { accepts, insert });
  return handler;
}

/** The index after the printable keys that start at `from`. */
export function endOfTextRun(inputs: readonly { type: string; text?: string }[], from: number): number {
  let end = from;
  for (let input = inputs[end]; input?.type === "key" && (input.text as string) >= " "; ) input = inputs[++end];
  return end;
}

/** A handler that `keyHandler` did not make may take any key. */
function mayTake(handler: object | undefined, keys: readonly KeyInput[]): boolean {
  const chords = handler && tableOfHandler.get(handler);
  return chords ? keys.some(({ key }) => chords.has(key)) : handler !== undefined;
}

/**
 * What inserts text into a field, unless a handler would get one of the keys first. The default actions of the views
 * around the field and the bindings of `useKeys` do not count, since they never get a key that the field has handled.
 */
export function inserterFor(field: ViewNode, keys: readonly KeyInput[]): Inserter | undefined {
  const onKey = field.defaultActions?.onKey;
  const inserter = onKey && inserters.get(onKey);
  if (!inserter) return undefined;
  for (let node: ViewNode | undefined = field; node; node = node.parentNode) {
    const earlier = [node.handlers?.onKeyCapture, node.defaultActions?.onKeyCapture, node.handlers?.onKey];
    if (node.attributes.disabled || earlier.some((handler) => mayTake(handler, keys))) return undefined;
  }
  return inserter;
}
