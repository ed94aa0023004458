import { clusterWidth, fitStart, graphemes, isSimple, textWidth } from "./width.js";

/** Which part of a line gives way to an ellipsis. */
export type Ellipsis = "start" | "middle" | "end";

export const ELLIPSIS = "…";

/** The offset from which the rest of a line fits, when `excess` cells must go. */
function skip(line: string, excess: number): number {
  let offset = 0;
  let left = excess;
  for (const cluster of graphemes(line)) {
    if (left <= 0) break;
    left -= clusterWidth(cluster);
    offset += cluster.length;
  }
  return offset;
}

/** The offsets between which a line is replaced by an ellipsis so that it fits, or undefined if it fits whole. */
export function elide(line: string, columns: number, where: Ellipsis): { from: number; to: number } | undefined {
  const width = textWidth(line);
  if (width <= columns) return undefined;
  const room = Math.max(0, columns - 1);
  const head = fitStart(line, where === "end" ? room : where === "middle" ? Math.ceil(room / 2) : 0);
  if (where === "end") return { from: head.length, to: line.length };
  const excess = width - (room - head.width);
  return { from: head.length, to: isSimple(line) ? excess : skip(line, excess) };
}

/** Shortens one line of plain text to at most `columns` cells, without cutting a cluster. */
export function truncate(line: string, columns: number, where: Ellipsis = "end"): string {
  const cut = elide(line, columns, where);
  if (!cut) return line;
  return columns < 1 ? "" : line.slice(0, cut.from) + ELLIPSIS + line.slice(cut.to);
}
