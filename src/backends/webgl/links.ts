import { alphaOf, opBounds } from "../../contract/common.js";
import { pointOnOp } from "../../contract/pixels.js";
import { type Op, Rect } from "../../core.js";
import type { Place } from "./input/host.js";

const SAFE_SCHEMES = ["http:", "https:", "mailto:", "tel:"];

/** The address that a link stands for on this page, unless it could run code or reach the user's files. */
export function safeLink(href: string): string | undefined {
  try {
    // The browser's own parser, which sees through the spaces and capitals in " JaVa\tScript:".
    const url = new URL(href, document.baseURI);
    return href !== "" && SAFE_SCHEMES.includes(url.protocol) ? url.href : undefined;
  } catch {
    return undefined;
  }
}

/** The link that shows in a cell, or an empty string. One behind a dialog's backdrop does not count. */
export function linkAt(ops: readonly Op[], place: Place): string {
  const top = ops.findLast((op) => {
    const cell = pointOnOp(op, place);
    if (!cell) return false;
    if (op.kind === "text") return Rect.contains(opBounds({ ...op, transform: undefined }), cell);
    return op.kind === "fill" && Rect.contains(op.rect, cell) && (op.gradient !== undefined || alphaOf(op.color) > 0);
  });
  return top?.kind === "text" ? top.href : "";
}
