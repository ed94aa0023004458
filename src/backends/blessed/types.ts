// What is used of blessed 0.1.81. It is spelled out because blessed ships no types, and others' leave much of it out.

/** A box of a blessed screen. */
export interface BlessedBox {
  readonly screen: object;
  readonly type: string;
}

/** The cells of the screen that a box was last drawn on. `xl` and `yl` are one past the end. */
export interface Coords {
  readonly xi: number;
  readonly xl: number;
  readonly yi: number;
  readonly yl: number;
  /** A scrolled parent has cut off its top, or its bottom. */
  readonly notop?: boolean;
  readonly nobot?: boolean;
}

export interface BlessedKey {
  readonly name?: string;
  readonly full: string;
  readonly ctrl?: boolean;
  /** Alt. */
  readonly meta?: boolean;
  readonly shift?: boolean;
}

export interface BlessedMouse extends Omit<BlessedKey, "name" | "full"> {
  readonly action: string;
  readonly button?: string;
  readonly x: number;
  readonly y: number;
}

export interface Screen extends NodeJS.EventEmitter {
  /** Each cell is its attributes and its text. */
  readonly lines: ([number, string][] & { dirty?: boolean })[];
  readonly focused: Box | undefined;
  readonly fullUnicode: boolean;
  readonly ignoreLocked: string[];
  readonly program: { cup(row: number, column: number): void; showCursor(): void; hideCursor(): void; bell(): void };
  grabKeys: boolean;
  title: string;
  render(): void;
}

export interface Box extends NodeJS.EventEmitter {
  readonly screen: Screen;
  readonly style: Record<string, unknown>;
  readonly width: number;
  readonly height: number;
  /** The border and padding on each side. */
  readonly ileft: number;
  readonly itop: number;
  readonly iright: number;
  readonly ibottom: number;
  /** Packs a style into a cell's attributes. */
  sattr(style: Record<string, unknown>): number;
  enableInput(): void;
  focus(): void;
}
