import type { Point } from "../geometry/point.js";
import type { Size } from "../geometry/size.js";
import type { ScrollPosition, View } from "./tree/view.js";

/** An event travels down to its target through `…Capture` handlers, then bubbles up. */
export interface ViewEvent {
  readonly type: string;
  readonly target: View;
  /** The view whose handler is running. */
  readonly currentTarget: View;
  readonly defaultPrevented: boolean;
  /** Keeps the event from the handlers of other views, and from `useKeys`. */
  stopPropagation(): void;
  /** Marks the event as handled: widgets, `useKeys` and the app do not act on it. */
  preventDefault(): void;
}

/** The modifier keys that were held. */
export interface Modifiers {
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  readonly meta: boolean;
}

/** A key press, sent to the focused view. */
export interface KeyEvent extends ViewEvent {
  /** A lower-case chord, with modifiers in the order ctrl, alt, shift, meta: `"ctrl+shift+up"`. */
  readonly key: string;
  /** What the key types, or an empty string. */
  readonly text: string;
}

/** Pasted text, sent to the focused view. Its lines end in `\n`. */
export interface PasteEvent extends ViewEvent {
  readonly text: string;
}

/** A file that the user has dropped on the app. */
export interface DroppedFile {
  /** Without its folder. A served app must treat it as any other text from a client. */
  readonly name: string;
  /** In bytes. Only a page gives it. */
  readonly size?: number;
  /** The media type, as a browser guesses it from the name. Only a page gives it. */
  readonly type?: string;
  /** Where it is on the machine that runs the app. Only a local terminal gives it. */
  readonly path?: string;
  /** Where it is on the machine of a remote terminal. The app cannot read it there. */
  readonly remotePath?: string;
  /** Reads it whole. It rejects for a folder, and for a file that has only a `remotePath`. */
  bytes(): Promise<Uint8Array>;
}

/** Files from outside the app, sent to the view that they were dropped on. */
export interface FileDropEvent extends ViewEvent {
  readonly files: readonly DroppedFile[];
}

/** Which button of a pointer an event is about. */
export type PointerButton = "primary" | "middle" | "secondary" | "none";

/**
 * `x` and `y` are the cell under the pointer, counted from the app's top left corner. Where `currentTarget` is drawn
 * turned or scaled, they are the cell of its layout that shows there, so they can always be compared with its `bounds`.
 */
export interface PointerEvent extends ViewEvent, Modifiers, Point {
  /** The cell of the screen, whatever is turned or scaled. */
  readonly screen: Point;
  /** The same cell, counted from the corner of `currentTarget`. */
  readonly local: Point;
  /** The button that went down or up, or that is held in a move. */
  readonly button: PointerButton;
  readonly pointerType: "mouse" | "touch";
  /** 1 for a single press, 2 for the second of a double click, and so on. */
  readonly clicks: number;
  /** Sends all pointer events to `currentTarget` until the button is released. */
  capturePointer(): void;
}

/** A step of a drag, which starts when a press on a view with a drag handler has moved two columns or one row. */
export interface DragEvent extends PointerEvent {
  /** The view being dragged. */
  readonly source: View;
  /** How far the pointer is from where it was pressed, on the screen. */
  readonly deltaX: number;
  readonly deltaY: number;
  /** What is being dragged. Set it in `onDragStart`, and the later events carry it. */
  data: unknown;
  /** The view with `onDrop` that is under the pointer. */
  readonly dropTarget: View | undefined;
  /** In `onDragEnd`: Escape was pressed, or the pointer was lost. */
  readonly cancelled: boolean;
}

/** A turn of the wheel, in cells. Positive is down and right. */
export interface WheelEvent extends ViewEvent, Modifiers, Point {
  readonly deltaX: number;
  readonly deltaY: number;
}

/** Focus came to, or left, the target. */
export interface FocusEvent extends ViewEvent {
  /** The view on the other side of the move. */
  readonly related: View | undefined;
}

interface Travelling {
  /** Called for a key press while this view, or one inside it, has focus. */
  onKey: KeyEvent;
  /** Called for pasted text while this view, or one inside it, has focus. */
  onPaste: PasteEvent;
  /** Called when files are dropped on the view. In a terminal it needs `useDroppedPaths`. */
  onFileDrop: FileDropEvent;
  /**
   * Called when the primary button is pressed and released on the view. For a `Button`, use `onPress`, which keys also
   * call.
   */
  onClick: PointerEvent;
  /** Called for the second click of a double click. */
  onDoubleClick: PointerEvent;
  /** Called for a click with the secondary button, which is usually the right one. */
  onSecondaryClick: PointerEvent;
  /** Called for a press and release that neither moved away nor became a long press. */
  onTap: PointerEvent;
  /** Called when a press has lasted half a second. No click follows. */
  onLongPress: PointerEvent;
  /** Called when a button or a finger goes down on the view. */
  onPointerDown: PointerEvent;
  /** Called when a button or a finger is released on the view. */
  onPointerUp: PointerEvent;
  /** Called when the pointer moves over the view. */
  onPointerMove: PointerEvent;
  /** Called when the wheel turns over the view. */
  onWheel: WheelEvent;
  /** Called when this view, or one inside it, gets focus. */
  onFocus: FocusEvent;
  /** Called when this view, or one inside it, loses focus. */
  onBlur: FocusEvent;
}

/** These go to one view only. */
interface Direct {
  /** Called when the pointer comes onto the view. */
  onPointerEnter: PointerEvent;
  /** Called when the pointer leaves the view. */
  onPointerLeave: PointerEvent;
  /** Called when a drag of this view starts. `preventDefault` refuses it. No click follows a drag. */
  onDragStart: DragEvent;
  /** Called for each move while this view is dragged. */
  onDrag: DragEvent;
  /** Called when a drag of this view ends or is cancelled. */
  onDragEnd: DragEvent;
  /** Called when a drag is released over this view. It makes the view a target for drops. */
  onDrop: DragEvent;
  /** Called when a drag comes onto this view, if it has `onDrop`. */
  onDragEnter: DragEvent;
  /** Called when a drag leaves this view, if it has `onDrop`. */
  onDragLeave: DragEvent;
  /** Called with the view's size after its first layout, and after each one that changes it. */
  onResize: Size;
  /** Called after the scroll position or its limits change. */
  onScroll: ScrollPosition;
}

export type TravellingName = keyof Travelling;
export type DirectName = keyof Direct;

/** These are written out because a mapped type that renames its members loses their hover text. */
interface Capturing extends Record<`${TravellingName}Capture`, ViewEvent> {
  /** Like `onKey`, but called on the way down, before the handlers of the views inside. */
  onKeyCapture: Travelling["onKey"];
  /** Like `onPaste`, but called on the way down, before the handlers of the views inside. */
  onPasteCapture: Travelling["onPaste"];
  /** Like `onFileDrop`, but called on the way down, before the handlers of the views inside. */
  onFileDropCapture: Travelling["onFileDrop"];
  /** Like `onClick`, but called on the way down, before the handlers of the views inside. */
  onClickCapture: Travelling["onClick"];
  /** Like `onDoubleClick`, but called on the way down, before the handlers of the views inside. */
  onDoubleClickCapture: Travelling["onDoubleClick"];
  /** Like `onSecondaryClick`, but called on the way down, before the handlers of the views inside. */
  onSecondaryClickCapture: Travelling["onSecondaryClick"];
  /** Like `onTap`, but called on the way down, before the handlers of the views inside. */
  onTapCapture: Travelling["onTap"];
  /** Like `onLongPress`, but called on the way down, before the handlers of the views inside. */
  onLongPressCapture: Travelling["onLongPress"];
  /** Like `onPointerDown`, but called on the way down, before the handlers of the views inside. */
  onPointerDownCapture: Travelling["onPointerDown"];
  /** Like `onPointerUp`, but called on the way down, before the handlers of the views inside. */
  onPointerUpCapture: Travelling["onPointerUp"];
  /** Like `onPointerMove`, but called on the way down, before the handlers of the views inside. */
  onPointerMoveCapture: Travelling["onPointerMove"];
  /** Like `onWheel`, but called on the way down, before the handlers of the views inside. */
  onWheelCapture: Travelling["onWheel"];
  /** Like `onFocus`, but called on the way down, before the handlers of the views inside. */
  onFocusCapture: Travelling["onFocus"];
  /** Like `onBlur`, but called on the way down, before the handlers of the views inside. */
  onBlurCapture: Travelling["onBlur"];
}

type HandlersOf<Events> = { [Name in keyof Events]?: (event: Events[Name]) => unknown };

/** The handlers that any view takes. */
export type Handlers = HandlersOf<Travelling & Capturing & Direct>;

const TRAVELLING: TravellingName[] = [
  "onKey",
  "onPaste",
  "onFileDrop",
  "onClick",
  "onDoubleClick",
  "onSecondaryClick",
  "onTap",
  "onLongPress",
  "onPointerDown",
  "onPointerUp",
  "onPointerMove",
  "onWheel",
  "onFocus",
  "onBlur",
];
const DIRECT: DirectName[] = [
  "onPointerEnter",
  "onPointerLeave",
  "onDragStart",
  "onDrag",
  "onDragEnd",
  "onDrop",
  "onDragEnter",
  "onDragLeave",
  "onResize",
  "onScroll",
];

export const HANDLER_NAMES: ReadonlySet<string> = new Set([
  ...TRAVELLING.flatMap((name) => [name, `${name}Capture`]),
  ...DIRECT,
]);
