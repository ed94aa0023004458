/** Makes an element. Its style goes through the CSSOM, which a strict content security policy allows. */
export function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, css: string): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.style.cssText = css;
  return made;
}

/** An element that takes typing. */
export type Field = HTMLTextAreaElement | HTMLInputElement;

export const isField = (target: unknown): target is Field =>
  target instanceof HTMLTextAreaElement || target instanceof HTMLInputElement;

/** Sets an attribute, or with `undefined` removes it. An equal value is left alone, since screen readers hear each write. */
export function setAttribute(target: Element, name: string, value: string | number | boolean | undefined): void {
  if (value === undefined) target.removeAttribute(name);
  else if (target.getAttribute(name) !== String(value)) target.setAttribute(name, String(value));
}

/** Adds a listener that may cancel its event, and that lasts as long as the view. */
export type Listen = <Type extends keyof HTMLElementEventMap>(
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
) => void;

export const listenOn =
  (target: HTMLElement, signal: AbortSignal): Listen =>
  (type, listener) =>
    target.addEventListener(type, listener, { signal, passive: false });

/** Makes a transparent canvas, and gives its 2D context. */
export function createContext(
  width: number,
  height: number,
  settings?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", settings);
  if (!context) throw new Error(`The browser could not make a canvas of ${width}×${height} pixels.`);
  return context;
}
