import type { Point } from "../../geometry/point.js";
import { Rect } from "../../geometry/rect.js";
import { Size } from "../../geometry/size.js";
import type { Harness } from "../harness.js";
import { blameViews, listed, placeOf } from "./report.js";
import { decodeScreen, parseScreen, type StoredCell, type StoredScreen } from "./screen-parse.js";
import { addStored, corrupt, type Outcome, readStored, shortPath, type UpdateMode, writeStored } from "./store.js";

const show = (cells: readonly StoredCell[]): string =>
  `${JSON.stringify(cells.map((cell) => cell.text).join(""))} ${cells[0]?.style ?? ""}`.trim();

function differences(ui: Harness, before: StoredScreen, after: StoredScreen): string[] {
  const cells: Point[] = [];
  const runs: string[] = [];
  after.rows.forEach((row, y) => {
    const old = before.rows[y] ?? [];
    const differs = (x: number): boolean =>
      x < Math.min(row.length, old.length) && (row[x]?.text !== old[x]?.text || row[x]?.style !== old[x]?.style);
    for (let x = 0; x < row.length; ) {
      const start = x;
      while (differs(x) && row[x]?.style === row[start]?.style && old[x]?.style === old[start]?.style) {
        cells.push({ x: x++, y });
      }
      if (x === start) x++;
      else {
        const place = placeOf(Rect.of(start, y, x - start, 1));
        runs.push(`${place}: ${show(old.slice(start, x))} is now ${show(row.slice(start, x))}`);
      }
    }
  });
  const lines = blameViews(ui.root())(cells);
  if (runs.length > 0) lines.push("What changed:", ...listed(runs));
  if (before.caret !== after.caret) {
    lines.unshift(`The caret was ${before.caret ?? "hidden"} and is now ${after.caret ?? "hidden"}.`);
  }
  if (!Size.equals(before, after)) {
    lines.unshift(`The size was ${before.width}×${before.height} and is now ${after.width}×${after.height}.`);
  }
  return lines;
}

/** Compares the screen with the snapshot in a file. It throws if that file is corrupt. */
export function matchScreen(ui: Harness, path: string, mode: UpdateMode): Outcome {
  const actual = ui.snapshot();
  const file = readStored(path);
  if (!file) return addStored(path, mode, actual);
  if (file.equals(Buffer.from(actual))) return { status: "matched" };

  let expected: string;
  let stored: StoredScreen;
  try {
    expected = decodeScreen(file);
    if (expected === actual) return { status: "matched" };
    stored = parseScreen(expected);
  } catch (cause) {
    throw corrupt(path, cause);
  }
  if (mode === "all") {
    writeStored(path, actual);
    return { status: "updated" };
  }
  const lines = [`The screen does not match ${shortPath(path)}.`, ...differences(ui, stored, parseScreen(actual))];
  return { status: "unmatched", message: lines.join("\n"), expected, actual };
}
