import { development } from "../state/development.js";
import { batch, untracked } from "../state/reactive.js";
import type { TravellingName, ViewEvent } from "../view/events.js";
import { type HandlerTable, INSPECT, type ViewNode } from "../view/tree/node.js";
import { ambientDialogGuard, type DialogGuard } from "./dialog-guard.js";

export class BaseEvent implements ViewEvent {
  currentTarget: ViewNode;
  defaultPrevented = false;
  stopped = false;
  /** For an event that may be delivered twice, the handlers that it has reached. */
  seen?: Set<unknown>;
  /** The handlers that saw it the first time, and are now skipped. */
  skipped?: ReadonlySet<unknown>;

  constructor(
    readonly type: string,
    readonly target: ViewNode,
  ) {
    this.currentTarget = target;
  }

  stopPropagation(): void {
    this.stopped = true;
  }

  preventDefault(): void {
    this.defaultPrevented = true;
  }

  /** An event that is logged shows only what its public type has. */
  toJSON(): object {
    const { stopped, seen, skipped, ...fields } = this;
    return fields;
  }

  [INSPECT](): object {
    return this.toJSON();
  }
}

/** The views from one up to the root. */
export function pathOf(target: ViewNode | undefined): ViewNode[] {
  const path: ViewNode[] = [];
  for (let node = target; node; node = node.parentNode) if (node.kind !== "group") path.push(node);
  return path;
}

/** Runs user code for an event: its writes take effect together, and what it throws goes to the nearest boundary. */
export function callHandler<E>(node: Pick<ViewNode, "scope">, handler: (event: E) => unknown, event: E): void {
  const { scope } = node;
  if (scope.disposed) return;
  const call = (): unknown => {
    const result = handler(event);
    if (result instanceof Promise)
      (scope.lookUp(ambientDialogGuard, undefined) as DialogGuard | undefined)?.noteWork(result);
    return result;
  };
  const { hooks } = development;
  batch(() => untracked(() => scope.guard(hooks ? () => hooks.runHandler(scope, call) : call)));
}

function visit(node: ViewNode, table: HandlerTable | undefined, name: string, event: BaseEvent): void {
  const handler = table?.[name];
  if (!handler || event.skipped?.has(handler)) return;
  event.seen?.add(handler);
  event.currentTarget = node;
  callHandler(node, handler as (event: BaseEvent) => unknown, event);
}

/** The views with handlers from one up to the root. Those in a disabled view are left out, unless they are asked for. */
function listeningPath(target: ViewNode, withDisabled = false): ViewNode[] {
  let path: ViewNode[] = [];
  for (let node: ViewNode | undefined = target; node; node = node.parentNode) {
    if (node.attributes.disabled && !withDisabled) path = [];
    else if (node.handlers || node.defaultActions) path.push(node);
  }
  return path;
}

/** The handlers that `dispatch` would run if none of them handled or stopped the event, each with its view. */
export function handlersInOrder(name: TravellingName, target: ViewNode, within?: ViewNode): [ViewNode, unknown][] {
  const path = listeningPath(target);
  const capture = `${name}Capture`;
  const entry = (node: ViewNode, handler: unknown): [ViewNode, unknown][] => (handler ? [[node, handler]] : []);
  return [
    ...[...path]
      .reverse()
      .flatMap((node) => [...entry(node, node.handlers?.[capture]), ...entry(node, node.defaultActions?.[capture])]),
    ...path.flatMap((node) => entry(node, node.handlers?.[name])),
    ...path.flatMap((node) => entry(node, (within?.contains(node) ?? true) && node.defaultActions?.[name])),
  ];
}

/**
 * Runs an event's capture phase and its bubble phase, and then the default actions of the views inside `within`, or of
 * all views on the path. Disabled views are skipped, except by the blur event.
 */
export function dispatch(name: TravellingName, event: BaseEvent, within?: ViewNode): void {
  const path = listeningPath(event.target, name === "onBlur");
  if (path.length === 0) return;
  const capture = `${name}Capture`;
  for (let index = path.length - 1; index >= 0 && !event.stopped; index--) {
    const node = path[index] as ViewNode;
    visit(node, node.handlers, capture, event);
    if (!event.stopped && !event.defaultPrevented) visit(node, node.defaultActions, capture, event);
  }
  for (const node of path) if (!event.stopped) visit(node, node.handlers, name, event);
  for (const node of path) {
    if (!event.defaultPrevented && (within?.contains(node) ?? true)) visit(node, node.defaultActions, name, event);
  }
}
