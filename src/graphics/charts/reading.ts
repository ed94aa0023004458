import { clamp, type Painter, type Point, Rect, textWidth, truncate } from "../../core.js";
import { boxPoints, dotPoints } from "../curves.js";
import type { Reading } from "./plot.js";

const CARD = { color: "text" };
const MARK_WIDTH = 1.1;

/** A reading in words. */
export const describeReading = ({ title, entries }: Reading): string =>
  `${title}: ${entries.map(({ name, text }) => (name ? `${name} ${text}` : text)).join(", ")}`;

/** Highlights the data under the pointer, and draws its tooltip. */
export function drawReading(painter: Painter, { title, entries, marks = [], band }: Reading, pointer: Point): void {
  const { size } = painter;
  if (band) {
    const outline = boxPoints(band.x, band.y, Rect.right(band), Rect.bottom(band));
    painter.path([outline], { fill: "text", opacity: 0.12, only: "pixels" });
  }
  for (const { x, y, color } of marks) {
    painter.path([dotPoints(x, y)], { stroke: color, strokeWidth: MARK_WIDTH * 2, opacity: 0.25, only: "pixels" });
    painter.path([dotPoints(x, y)], { stroke: color, strokeWidth: MARK_WIDTH, only: "pixels" });
    // The marker is not in the series' colour, because it would be lost among the dots of the line.
    painter.path([dotPoints(x, y)], { stroke: "text", strokeWidth: MARK_WIDTH * 1.3, only: "cells" });
  }

  const heading = entries.length < size.height ? 1 : 0;
  const lines = entries.map(({ name, text }) => (name ? textWidth(name) + 2 : 0) + textWidth(text) + 2);
  const width = Math.min(size.width, Math.max(heading * textWidth(title), ...lines) + 2);
  const height = Math.min(size.height, heading + entries.length);
  const [before, after] = [Math.min(pointer.x, marks[0]?.x ?? Infinity), Math.max(pointer.x, marks[0]?.x ?? 0)];
  const beside = after + 2 + width <= size.width ? Math.floor(after) + 2 : Math.floor(before) - 1 - width;
  const [x, y] = [clamp(beside, 0, size.width - width), clamp(pointer.y - (height >> 1), 0, size.height - height)];
  painter.fill(Rect.of(x, y, width, height), "surface");
  // Faint enough to be left out where the background is a guess, and might hide the text.
  painter.fill(Rect.of(x, y, width, height), painter.mix("transparent", "muted", 0.2));
  if (heading) painter.text(x + 1, y, truncate(title, width - 2), CARD);
  entries.forEach(({ color, name = "", text }, index) => {
    const row = y + heading + index;
    painter.text(x + 1, row, "●", { color });
    painter.text(x + 3, row, truncate(name, Math.max(0, width - 5 - textWidth(text))), CARD);
    painter.text(x + width - 1 - textWidth(text), row, text, { ...CARD, bold: true });
  });
}
