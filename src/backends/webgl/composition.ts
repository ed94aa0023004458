import type { Point } from "../../geometry/point.js";
import { element } from "./dom.js";

/** Shows the text that an input method is still working on, over the app. */
export class Composition {
  private readonly span = element(
    "span",
    "position:absolute;white-space:pre;text-decoration:underline;background:inherit",
  );

  constructor(private readonly root: HTMLElement) {
    this.span.setAttribute("aria-hidden", "true");
  }

  /** Starts at a point in CSS pixels, or as near as fits. Returns where it is in the window. */
  show(text: string, { x, y }: Point): DOMRect {
    const { span, root } = this;
    span.textContent = text;
    root.append(span);
    span.style.left = `${Math.max(0, Math.min(x, root.clientWidth - span.offsetWidth))}px`;
    span.style.top = `${y}px`;
    return span.getBoundingClientRect();
  }

  hide(): void {
    this.span.remove();
  }
}
