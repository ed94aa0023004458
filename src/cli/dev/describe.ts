import type { Input } from "../../app/backend.js";
import { PROPERTIES } from "../../style/properties.js";
import { describeStyle } from "../../testing/describe.js";
import { truncate } from "../../text/truncate.js";
import type { ViewNode } from "../../view/tree/node.js";

/** A view as a selector would name it. */
export function nameOf({ attributes, kind }: ViewNode): string {
  const classes = attributes.class?.trim().replace(/^|\s+/g, ".") ?? "";
  return `${attributes.kind ?? (kind === "box" ? "Box" : "Text")}${attributes.id ? `#${attributes.id}` : ""}${classes}`;
}

/** A view's child views. Groups, which have no box, are replaced by their own children. */
export const childViews = (node: ViewNode): ViewNode[] =>
  node.children.flatMap((child) => (child.kind === "group" ? childViews(child) : child));

function whatHappened(input: Input): string | undefined {
  if (input.type === "key") return `key ${input.key}`;
  if (input.type === "paste") return `paste of ${input.text.length} characters`;
  if (input.type === "drop") return `drop of ${input.files.length} files`;
  if (input.type === "resize") return `resize ${input.width}×${input.height}`;
  if (input.type === "wheel") return `wheel ${input.deltaX},${input.deltaY}`;
  const moves = input.type !== "pointer" || input.action === "move" || input.action === "leave";
  return moves ? undefined : `${input.button} ${input.action} ${input.x},${input.y}`;
}

/** A line for the event log. Moves would flood it, and have none. */
export function describeInput(input: Input, target: ViewNode | undefined, handled: boolean): string | undefined {
  const what = whatHappened(input);
  return what && `${what}${target ? ` \x1b[36m→ ${nameOf(target)}` : ""}${handled ? " \x1b[90mhandled" : ""}`;
}

/** The properties of a view that are not at their initial values. */
export function styleOf({ style }: ViewNode): [name: string, value: string][] {
  const values = describeStyle(style);
  return Object.values(PROPERTIES)
    .filter(({ name, initial }) => style[name] !== initial && name !== "theme")
    .map(({ name }) => [name, valueText(values[name])]);
}

export const valueText = (value: unknown): string =>
  typeof value === "object" ? truncate(JSON.stringify(value), 60) : String(value);
