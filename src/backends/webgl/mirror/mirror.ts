import { Point, Rect, type SemanticNode, type Size } from "../../../core.js";
import { element, type Field, isField, setAttribute } from "../dom.js";
import { type InputHost, isVirtualPointer } from "../input/host.js";
import { Autofill } from "./autofill.js";
import { fillField, hasOwnSelection } from "./field-text.js";
import {
  activeItem,
  arrange,
  contentOf,
  liftedOutOfFields,
  plainField,
  Reflection,
  tagOf,
  UNSEEN,
} from "./reflection.js";

/** Sends a screen reader's click on an element of the mirror as a press in the middle of its view. */
function listenToClicks(host: InputHost, boundsOf: (target: EventTarget | null) => Rect | undefined): void {
  /** Some browsers send pointer events before such a click. The app has then had the press already. */
  let released = false;
  host.listen("pointerup", (event) => {
    released = !isVirtualPointer(event);
    setTimeout(() => {
      released = false;
    });
  });

  host.listen("click", (event) => {
    // Links open from the view, in a new tab.
    event.preventDefault();
    const bounds = event.detail === 0 && !released ? boundsOf(event.target) : undefined;
    if (!bounds) return;
    const middle = Rect.center(bounds);
    const cell = { x: Math.floor(middle.x), y: Math.floor(middle.y) };
    const press = (["down", "up", "leave"] as const).map(
      (action) => ({ type: "pointer", action, button: "primary", ...cell }) as const,
    );
    if (!host.send(...press)) host.unusedClick(cell);
  });
}

/**
 * Elements that say what is on screen, each over its view. Their text is transparent and lies on the same cells as the
 * picture's, so that the browser's Find marks a match in its place. One of them holds the page's focus for the app, and
 * is its only Tab stop: that of the focused view, or else the sink, a field that stands for the whole app.
 */
export class Mirror {
  readonly layer = element("div", `${UNSEEN}position:absolute;left:0;top:0;contain:strict;forced-color-adjust:none`);
  hasFocus = false;
  /** While an input method is at work, the field that it writes in must be left alone. */
  private composing = false;
  private readonly views = element("div", `${UNSEEN}position:absolute;inset:0`);
  private readonly sink = plainField("textarea");
  private readonly idPrefix = `triptych-${Math.random().toString(36).slice(2)}-`;
  private readonly autofill: Autofill;
  private reflections = new Map<number, Reflection>();
  private holder: HTMLElement = this.sink;
  private focused: Reflection | undefined;
  /** Whether the mirror is being updated. Focus events are then caused by the mirror itself, not by the user. */
  private updating = false;

  constructor(
    private readonly host: InputHost,
    label: string,
  ) {
    const { sink } = this;
    sink.setAttribute("role", "application");
    sink.setAttribute("aria-label", label);
    sink.inputMode = "none";
    Object.assign(sink.style, { width: "1px", height: "1em", pointerEvents: "none", opacity: "0" });
    this.layer.append(sink, this.views);

    host.listen("focusin", ({ target }) => {
      if (this.updating) return;
      this.noteFocus(true);
      const node = this.nodeOf(target);
      if (node?.focusable && target !== this.holder) host.send({ type: "focus", key: node.key });
    });
    host.listen("focusout", ({ relatedTarget }) => {
      if (!this.updating) this.noteFocus(this.layer.contains(relatedTarget as Node | null));
    });
    this.hideNativeSelection();
    listenToClicks(host, (target) => this.nodeOf(target)?.bounds);
    this.autofill = new Autofill(host, (field) => {
      const node = this.nodeOf(field);
      return node?.focusable ? node.key : undefined;
    });
  }

  focus(): void {
    this.holder.focus({ preventScroll: true });
  }

  update(nodes: readonly SemanticNode[], size: Size, caret: Point | undefined): void {
    const holds = this.layer.contains(this.activeElement());
    const before = this.reflections;
    this.reflections = new Map();
    this.focused = undefined;
    this.updating = true;
    const screen = Rect.of(0, 0, size.width, size.height);
    arrange(
      this.views,
      liftedOutOfFields(nodes).map((node) => this.reflect(node, screen, before)),
    );
    this.placeSink(caret ?? Point.zero, size);
    this.chooseHolder(caret !== undefined);
    if (holds && this.activeElement() !== this.holder) this.focus();
    this.updating = false;
    this.autofill.noteFocus((this.focused as Reflection | undefined)?.node.key);
  }

  /** Puts the field that an input method writes in at the caret, where its list of candidates then opens. */
  compose(at: DOMRect | undefined): void {
    const field = this.activeElement();
    this.composing = at !== undefined;
    for (const each of this.layer.querySelectorAll("textarea")) {
      Object.assign(each.style, { translate: "", maxWidth: "", maxHeight: "" });
    }
    if (!at || !(field instanceof HTMLTextAreaElement)) return;
    // A field scrolls to keep its caret visible, so making it this small puts its caret on top of the app's.
    const { left, top } = field.getBoundingClientRect();
    const translate = `${at.left - left}px ${at.top - top}px`;
    Object.assign(field.style, { translate, maxWidth: `${Math.max(1, at.width)}px`, maxHeight: `${at.height}px` });
  }

  private reflect(node: SemanticNode, parent: Rect, before: Map<number, Reflection>): HTMLElement {
    const tag = tagOf(node);
    const old = before.get(node.key);
    const reflection = old?.tag === tag ? old : new Reflection(tag, node);
    const { element } = reflection;
    this.reflections.set(node.key, reflection);
    if (node.focused) this.focused = reflection;
    reflection.update(node);
    reflection.place(node.bounds, parent);
    if (element !== this.holder) setAttribute(element, "tabindex", node.focusable || tag !== "div" ? -1 : undefined);
    if (isField(element)) this.fill(element, node.secret ? undefined : node);
    else {
      const parts = contentOf(node).flatMap((part): (string | HTMLElement)[] => {
        if (typeof part === "string") return [part];
        const child = this.reflect(part, node.bounds, before);
        return node.text === undefined ? [child] : [child, (this.reflections.get(part.key) as Reflection).spacer()];
      });
      arrange(element, [...reflection.leadIn(), ...parts]);
    }
    return element;
  }

  private fill(field: Field, node: SemanticNode | undefined): void {
    const value = node?.valueText ?? "";
    if (!this.composing) fillField(field, node?.editing ?? { value, start: value.length, end: value.length });
  }

  /** The app draws its own selection and caret, so only a match of Find may show the browser's. */
  private hideNativeSelection(): void {
    const { host, layer } = this;
    for (const type of ["focusin", "focusout", "select", "selectionchange"] as const) {
      host.listen(type, ({ target }) => {
        if (!(target instanceof HTMLTextAreaElement) || target === this.sink) return;
        // A field shows while the Find bar has the keyboard, and after that for as long as the match is selected.
        const hasKeyboard = type !== "focusout" && this.hasFocus && target === this.activeElement();
        target.style.opacity = hasKeyboard && !hasOwnSelection(target) ? "0" : "";
      });
    }
    host.listen("pointerdown", ({ pointerType }) => {
      // A long press belongs to the app. At other times the text must be selectable, since Firefox selects a match.
      for (const name of ["user-select", "-webkit-user-select"]) {
        layer.style.setProperty(name, pointerType === "touch" ? "none" : "");
      }
      const selection = getSelection();
      if (selection && !selection.isCollapsed && !isField(this.activeElement())) selection.removeAllRanges();
    });
  }

  private placeSink({ x, y }: Point, { width, height }: Size): void {
    this.fill(this.sink, undefined);
    if (this.composing) return;
    Object.assign(this.sink.style, { left: `${(x / (width || 1)) * 100}%`, top: `${(y / (height || 1)) * 100}%` });
  }

  /** Only a field can compose text or raise a keyboard, so the sink serves a view with a caret that is no field. */
  private chooseHolder(hasCaret: boolean): void {
    const { focused, sink } = this;
    const direct = focused && (isField(focused.element) || (focused.node.role !== undefined && !hasCaret));
    const holder = direct ? focused.element : sink;
    const active = focused && this.reflections.get((direct ? activeItem(focused.node) : focused.node)?.key ?? -1);
    if (active) active.element.id ||= this.idPrefix + active.node.key;
    setAttribute(holder, "aria-activedescendant", active?.element.id);
    const inputMode = hasCaret ? "text" : "none";
    // A phone reads the mode as a field takes focus.
    if (sink.inputMode !== inputMode && !this.composing) sink.blur();
    sink.inputMode = inputMode;
    if (holder !== this.holder) this.holder.tabIndex = -1;
    this.holder = holder;
    setAttribute(holder, "tabindex", 0);
  }

  private noteFocus(focused: boolean): void {
    if (focused === this.hasFocus) return;
    this.hasFocus = focused;
    this.host.send({ type: "environment", focused });
  }

  private activeElement(): Element | null {
    return (this.layer.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
  }

  private nodeOf(target: EventTarget | null): SemanticNode | undefined {
    for (const { element, node } of this.reflections.values()) if (element === target) return node;
    return undefined;
  }
}
