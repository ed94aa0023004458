import type { GridLine, GridPlacement } from "../../style/grid-values.js";

/* "Line-based Placement" in CSS Grid Layout. Lines count from 0 at the start of the explicit grid. */

/** The lines of the explicit grid on one axis. */
export interface Lines {
  /** How many tracks lie between them. */
  readonly count: number;
  /** The lines that have each name, in order. An area names its edges `-start` and `-end`. */
  readonly named: ReadonlyMap<string, readonly number[]>;
}

/** The nth line of a name after `from`, or before it if `nth` is negative. Lines past the explicit grid have every name. */
function search({ count, named }: Lines, from: number, nth: number, name: string | undefined): number {
  if (name === undefined) return from + nth;
  const ahead = (named.get(name) ?? []).filter((line) => (nth > 0 ? line > from : line < from));
  const found = ahead.at(nth > 0 ? nth - 1 : nth);
  return found ?? (nth > 0 ? Math.max(count, from) + nth - ahead.length : Math.min(0, from) + nth + ahead.length);
}

function lineOf(line: GridLine, side: "start" | "end", lines: Lines): number | undefined {
  if (typeof line === "number") return line > 0 ? line - 1 : lines.count + 1 + line;
  if (line === "auto" || "span" in line) return undefined;
  if ("area" in line) return lines.named.get(`${line.area}-${side}`)?.[0] ?? search(lines, -1, 1, line.area);
  return search(lines, line.nth > 0 ? -1 : lines.count + 1, line.nth, line.name);
}

const spanOf = (line: GridLine): Extract<GridLine, { span: number }> | undefined =>
  typeof line === "object" && "span" in line ? line : undefined;

/** The lines between which a placement lies. An end that it leaves automatic is unset. */
export function resolveLines([first, last]: GridPlacement, lines: Lines): [start?: number, end?: number] {
  const start = lineOf(first, "start", lines);
  const end = lineOf(last, "end", lines);
  if (start !== undefined && end !== undefined) {
    return [Math.min(start, end), start === end ? start + 1 : Math.max(start, end)];
  }
  const before = spanOf(first);
  const after = spanOf(last);
  if (start !== undefined) return [start, after && search(lines, start, after.span, after.name)];
  return end === undefined ? [] : [before && search(lines, end, -before.span, before.name), end];
}

/** How many tracks an item covers if neither of its lines is fixed. A span to a name then counts as one. */
export function automaticSpan([first, last]: GridPlacement): number {
  const given = spanOf(first) ?? spanOf(last);
  return given && given.name === undefined ? given.span : 1;
}
