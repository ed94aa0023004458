import type { Point } from "../../core.js";
import { element } from "./dom.js";

/** The text that an input method is still working on. */
export interface Preedit {
  readonly text: string;
  /** How many columns before the app's caret it starts. */
  readonly back: number;
  /** How many columns of the app's text it replaces. */
  readonly covers: number;
}

/** Shows the text that an input method is still working on, over the app. */
export class Composition {
  private readonly span = element(
    "span",
    "position:absolute;white-space:pre;text-decoration:underline;background:inherit",
  );

  constructor(private readonly root: HTMLElement) {
    this.span.setAttribute("aria-hidden", "true");
  }

  /** Takes the caret's place in CSS pixels, and keeps as near to it as fits. Returns where the text is in the window. */
  show({ text, back, covers }: Preedit, caret: Point, cellWidth: number): DOMRect {
    const { span, root } = this;
    const x = caret.x - back * cellWidth;
    span.textContent = text;
    span.style.minWidth = `${covers * cellWidth}px`;
    root.append(span);
    span.style.left = `${Math.max(0, Math.min(x, root.clientWidth - span.offsetWidth))}px`;
    span.style.top = `${caret.y}px`;
    return span.getBoundingClientRect();
  }

  hide(): void {
    this.span.remove();
  }
}
