import type { Span } from "../../text/styled.js";
import type { ViewNode } from "./node.js";

/** The cells that an inline view takes, with its margins. */
export interface InlineSize {
  readonly width: number;
  readonly height: number;
  /** How many of its rows lie above the bottom of the letters beside it. */
  readonly ascent: number;
}

/** The width that a text has, or the extent that it is being measured for. */
export type InlineRoom = number | "minContent" | "maxContent";

/** The layout of inline views. `Inline` brings it, so that an app without one does not bundle it. */
export interface InlineLayout<Text = object> {
  /** Measures the views of a text, before the text is measured or placed in some room. */
  fit(text: Text, room: InlineRoom): void;
  /** Places the views of a text whose content box is known. */
  arrange(text: Text, width: number): void;
}

/** Where each line starts and where its letters start, in rows. `tops` ends with the height of them all. */
interface Rows {
  readonly tops: number[];
  readonly letters: number[];
}

/*
 * A view stands in its text as one cluster as wide as the view: an object replacement character, and a spacing mark for
 * each further cell. Wrapping, shortening and reordering then treat it as they do any wide character.
 */
const OBJECT = "\ufffc";
const FILLER = "\u0903";
const PLACEHOLDERS = /\ufffc\u0903+/g;

const UNMEASURED: InlineSize = { width: 1, height: 1, ascent: 1 };

/** The sizes of the views inside one Text, and the heights that they give its lines. */
export class InlineViews {
  /** The room that the views were last measured in. */
  room: InlineRoom | undefined;
  /** Measures them all in some room. Layout sets it. */
  measure: ((room: InlineRoom) => Map<ViewNode, InlineSize>) | undefined;
  private sizes = new Map<ViewNode, InlineSize>();
  private rows: Rows | undefined;

  constructor(readonly layout: InlineLayout) {}

  /** Measures the views again. Their text must then be read again. */
  fit(room: InlineRoom): void {
    this.room = room;
    this.sizes = this.measure?.(room) ?? this.sizes;
    this.rows = undefined;
  }

  sizeOf(view: ViewNode): InlineSize {
    return this.sizes.get(view) ?? UNMEASURED;
  }

  /** It is never wider than a line, which would leave the view out. */
  placeholder(view: ViewNode, scale: number): string {
    const most = typeof this.room === "number" ? Math.floor(this.room / scale + 1e-6) : Infinity;
    this.rows = undefined;
    return OBJECT + FILLER.repeat(Math.max(0, Math.min(most, Math.ceil(this.sizeOf(view).width / scale)) - 1));
  }

  /** A paragraph as the bidirectional algorithm must see it, which would take the filler for left-to-right letters. */
  neutral(paragraph: string): string {
    return paragraph.replace(PLACEHOLDERS, (found) => OBJECT.repeat(found.length));
  }

  /** Each line is as tall as its letters and its views need. */
  rowsOf(starts: readonly number[], spans: readonly Span<ViewNode>[], scale: number): Rows {
    if (this.rows) return this.rows;
    const rows: Rows = { tops: [0], letters: [] };
    for (let line = 0, index = 0, top = 0; line < starts.length; line++) {
      let [above, below] = [scale, 0];
      for (; (spans[index]?.start ?? Infinity) < (starts[line + 1] ?? Infinity); index++) {
        const size = this.sizes.get((spans[index] as Span<ViewNode>).owner);
        if (size) [above, below] = [Math.max(above, size.ascent), Math.max(below, size.height - size.ascent)];
      }
      rows.letters.push(top + above - scale);
      top += above + below;
      rows.tops.push(top);
    }
    this.rows = rows;
    return rows;
  }
}
