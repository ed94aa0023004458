import { type Color, clamp, computed, type Reactive, type ReadonlySignal } from "../../core.js";
import type { Editor } from "../input/editor.js";
import { readList } from "../live-data.js";
import type { CodeMark } from "./props.js";

/** Each has a sign of its own, so that it can be told without colour. A higher rank is more severe. */
const SEVERITIES: Record<string, { color: Color; sign: string; rank: number }> = {
  error: { color: "danger", sign: "✗", rank: 2 },
  warning: { color: "warning", sign: "!", rank: 1 },
  info: { color: "accent", sign: "•", rank: 0 },
};

export const lookOf = ({ severity = "error" }: CodeMark): (typeof SEVERITIES)[string] =>
  SEVERITIES[severity] as (typeof SEVERITIES)[string];

function checked(marks: readonly CodeMark[]): CodeMark[] {
  if (!Array.isArray(marks) || marks.some((mark) => !Number.isFinite(mark?.start) || !Number.isFinite(mark.end))) {
    throw new TypeError("marks takes an array of objects whose start and end are offsets in the text.");
  }
  const wrong = marks.find(({ severity = "error" }) => !Object.hasOwn(SEVERITIES, severity));
  if (wrong) throw new TypeError(`A mark's severity must be "error", "warning" or "info", not "${wrong.severity}".`);
  return marks.toSorted((a, b) => lookOf(a).rank - lookOf(b).rank);
}

/** The app's marks, least severe first, moved along with the edits that the user has made since they were given. */
export function useMarks(marks: Reactive<readonly CodeMark[]>, editor: Editor): ReadonlySignal<readonly CodeMark[]> {
  const given = computed(() => checked(readList(marks)));
  let last = { given: given.peek(), moved: given.peek(), buffer: editor.buffer.peek() };
  return computed(() => {
    const buffer = editor.buffer.value;
    let moved = last.moved;
    // Only a write from outside empties the undo log, and the marks that go with it may have come just before it.
    if (given.value !== last.given || editor.log.isEmpty) moved = given.value;
    else if (moved.length > 0 && buffer !== last.buffer) {
      const { from, to, length } = buffer.changeSince(last.buffer);
      const growth = length - (to - from);
      moved = moved.flatMap((mark) => {
        if (mark.start >= to) return { ...mark, start: mark.start + growth, end: mark.end + growth };
        if (mark.end <= from) return mark;
        if (mark.start >= from && mark.end <= to) return [];
        const start = mark.start < from ? mark.start : from + length;
        return { ...mark, start, end: mark.end > to ? mark.end + growth : from };
      });
    }
    last = { given: given.value, moved, buffer };
    // A parser reports a missing token at or past the end of the text.
    const within = (offset: number): number => clamp(offset, 0, buffer.length);
    return moved.map((mark) => ({ ...mark, start: within(mark.start), end: within(Math.max(mark.start, mark.end)) }));
  });
}

/** The most severe mark that touches a range of offsets. */
export const markIn = (marks: readonly CodeMark[], from: number, to: number): CodeMark | undefined =>
  marks.findLast(({ start, end }) => start <= to && (end > from || start >= from));

/** The start of the next or the previous mark from an offset, going round at the ends. */
export function nextMark(marks: readonly CodeMark[], offset: number, direction: 1 | -1): number | undefined {
  const starts = marks.map(({ start }) => start).sort((a, b) => (a - b) * direction);
  return starts.find((start) => (start - offset) * direction > 0) ?? starts[0];
}
