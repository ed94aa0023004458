import type { Point } from "../../geometry/point.js";
import { Rect } from "../../geometry/rect.js";
import { truncate } from "../../text/truncate.js";
import type { ViewNode } from "../../view/tree/node.js";
import { paintedViews } from "../queries.js";

const LISTED = 8;

/** The first few lines of a list, indented. */
export function listed(lines: readonly string[]): string[] {
  const more = lines.length > LISTED ? [`and ${lines.length - LISTED} more`] : [];
  return [...lines.slice(0, LISTED), ...more].map((line) => `  ${line}`);
}

function nameOf(node: ViewNode): string {
  if (!node.parentNode) return "the screen, outside every view";
  const { id, role, label, style } = node;
  const words = label ?? (node.kind === "text" ? node.text : style.title);
  const quote = words && JSON.stringify(truncate(words.slice(0, 200).replaceAll("\n", " "), 30));
  const type = `${node.kind === "text" ? "Text" : "Box"}${id === undefined ? "" : `#${id}`}`;
  return [type, role && `(${role})`, quote, `in ${node.component}`].filter(Boolean).join(" ");
}

const range = (noun: string, from: number, length: number): string =>
  length === 1 ? `${noun} ${from}` : `${noun}s ${from}-${from + length - 1}`;

export const placeOf = ({ x, y, width, height }: Rect): string =>
  `${range("row", y, height)}, ${range("column", x, width)}`;

const cellCount = (count: number): string => `${count} cell${count === 1 ? "" : "s"}`;

/** Says which cells changed, under the views that are on top there. */
export type Blame = (cells: readonly Point[]) => string[];

/** Notes where the views are now, for a comparison that may end after they have moved. */
export function blameViews(root: ViewNode): Blame {
  const views = paintedViews(root).reverse();
  return (cells) => {
    const changes = new Map<ViewNode, { count: number; area: Rect }>();
    for (const { x, y } of cells) {
      const node = views.find(({ visible }) => Rect.contains(visible, { x, y }))?.node ?? root;
      const { count = 0, area = Rect.of(x, y, 1, 1) } = changes.get(node) ?? {};
      changes.set(node, { count: count + 1, area: Rect.union(area, Rect.of(x, y, 1, 1)) });
    }
    const lines = [...changes].map(
      ([node, { count, area }]) => `${placeOf(area)}: ${cellCount(count)} of ${nameOf(node)}`,
    );
    return cells.length === 0 ? [] : [`${cellCount(cells.length)} changed:`, ...listed(lines)];
  };
}
