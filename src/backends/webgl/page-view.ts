import {
  type Environment,
  type Frame,
  type Input,
  Point,
  type Renderer,
  type SemanticNode,
  type Services,
  Size,
} from "../../core.js";
import { Composition, type Preedit } from "./composition.js";
import { element, listenOn } from "./dom.js";
import { cellFinder } from "./input/cells.js";
import { listenToDrops } from "./input/drop.js";
import type { InputHost } from "./input/host.js";
import { listenToKeyboard } from "./input/keyboard.js";
import { platformOf } from "./input/keys.js";
import { listenToMouse } from "./input/mouse.js";
import { listenToTouch } from "./input/touch.js";
import { listenToWheel } from "./input/wheel.js";
import { KeyboardFit } from "./keyboard-fit.js";
import { linkAt, safeLink } from "./links.js";
import { Mirror } from "./mirror/mirror.js";
import { Schedule } from "./mirror/schedule.js";
import { checkOptions, type PageOptions } from "./options.js";
import { createRoot, styleRoot } from "./root.js";
import { Screen } from "./screen.js";
import { pageServices } from "./services.js";
import { Surroundings } from "./surroundings.js";

/** The app behind a view, in this page or on a server. */
export interface PageApp {
  /** Returns whether the app acted on the input. If so, the browser does not. */
  send(...inputs: Input[]): boolean;
  semantics(): readonly SemanticNode[];
}

/** The size of an app whose container has none. */
const NATURAL: Size = { width: 80, height: 24 };

const nothingHasFocus = (): boolean => (document.activeElement ?? document.body) === document.body;

/** An app's place in a page. It shows whole frames and their semantics, and sends input back. */
export class PageView implements Renderer {
  /** In cells. */
  size: Size;
  readonly services: Services;
  private readonly root: HTMLElement;
  private readonly composition: Composition;
  private readonly life = new AbortController();
  private readonly surroundings: Surroundings;
  private readonly screen: Screen;
  private readonly mirror: Mirror;
  private readonly schedule: Schedule;
  private readonly fit = new KeyboardFit();
  private frame: Frame | undefined;
  private hasTransforms = false;
  private hovered: Point | undefined;
  private told: Surroundings["preferences"];
  private animationFrame = 0;
  /** Whether the next picture answers a key or a press, so that the mirror must not lag behind it. */
  private answering = true;

  constructor(
    private readonly options: PageOptions,
    private readonly app: PageApp,
  ) {
    checkOptions(options);
    const { signal } = this.life;
    this.root = createRoot(options);
    this.surroundings = new Surroundings(this.root, options, signal, () => this.adapt());
    this.screen = new Screen(signal, () => this.requestDraw());
    this.composition = new Composition(this.root);
    this.services = pageServices(signal);
    const host = this.inputHost();
    this.mirror = new Mirror(host, options.label ?? (document.title || "Application"));
    this.schedule = new Schedule(() => this.updateMirror(), signal);
    listenToKeyboard(host, (preedit) => this.showComposition(preedit));
    for (const listen of [listenToMouse, listenToWheel, listenToTouch, listenToDrops]) listen(host);
    this.root.append(this.screen.layer, this.mirror.layer);
    options.container.append(this.root);
    this.told = this.surroundings.preferences;
    this.size = this.measure() ?? NATURAL;
  }

  get environment(): Partial<Environment> {
    const keymap = platformOf(navigator.userAgent) === "apple" ? "mac" : "pc";
    const { preferences, appearance } = this.surroundings;
    return { ...preferences, focused: this.mirror.hasFocus, extendedKeys: true, keymap, look: appearance.look };
  }

  get findKeys(): Frame["findKeys"] {
    return this.frame?.findKeys;
  }

  /** Takes a frame whose ops cover the screen. The latest is drawn at the next animation frame. */
  render(frame: Frame): void {
    if (this.life.signal.aborted) return;
    const first = !this.frame;
    this.frame = frame;
    this.hasTransforms = frame.ops.some((op) => op.transform !== undefined);
    // A resize is input, which an app cannot take while it draws.
    if (this.fit.follow(frame)) queueMicrotask(() => this.adapt());
    if (this.screen.layer.style.top !== this.panOffset()) this.requestDraw();
    this.present(frame);
    this.showPointer();
    this.describe();
    // Focus is input, which an app cannot take until it has finished starting.
    if (first) queueMicrotask(() => (this.options.autoFocus ?? nothingHasFocus()) && this.focusApp());
  }

  /** Brings the mirror up to date with the app's semantics, soon. */
  describe(): void {
    if (!this.life.signal.aborted) this.schedule.request();
  }

  dispose(): void {
    this.life.abort();
    cancelAnimationFrame(this.animationFrame);
    this.root.remove();
  }

  private inputHost(): InputHost {
    const { root, life } = this;
    return {
      root,
      signal: life.signal,
      listen: listenOn(root, life.signal),
      send: (...inputs) => this.send(inputs),
      ...cellFinder({
        layer: this.screen.layer,
        shown: () => this.frame?.size ?? Size.zero,
        screen: () => this.size,
        plainCell: () => this.surroundings.cellSize,
        hasTransforms: () => this.hasTransforms,
      }),
      focus: () => this.focusApp(),
      refresh: () => this.describe(),
      unusedClick: (cell) => {
        const href = linkAt(this.frame?.ops ?? [], cell);
        if (href) this.services.openLink?.(href);
      },
    };
  }

  private send(inputs: Input[]): boolean {
    for (const input of inputs) {
      if (input.type === "pointer") this.hovered = input.action === "leave" ? undefined : input;
      this.answering ||= input.type !== "wheel" && !(input.type === "pointer" && input.action === "move");
    }
    const handled = !this.life.signal.aborted && this.app.send(...inputs);
    if (this.frame && inputs.some(({ type }) => type === "environment")) this.present({ ...this.frame, damage: [] });
    this.showPointer();
    return handled;
  }

  /** The caret shows only while the app has the keyboard, so that a page never has two. */
  private present(frame: Frame): void {
    if (this.screen.accept(this.mirror.hasFocus ? frame : { ...frame, caret: undefined })) this.requestDraw();
  }

  private focusApp(): void {
    if (this.life.signal.aborted) return;
    this.schedule.flush();
    this.mirror.focus();
  }

  private measure(): Size | undefined {
    const { width, height } = this.surroundings.cellSize;
    this.root.style.containIntrinsicSize = `${NATURAL.width * width}px ${NATURAL.height * height}px`;
    return this.surroundings.measure(this.mirror.hasFocus ? this.surroundings.heightAboveKeyboard : undefined);
  }

  private panOffset(): string {
    return `${-this.fit.pan * this.surroundings.cellSize.height}px`;
  }

  private adapt(): void {
    const room = this.measure();
    const { preferences, heightAboveKeyboard } = this.surroundings;
    const mayHaveKeyboard = heightAboveKeyboard !== undefined || matchMedia("(pointer: coarse)").matches;
    const typing = mayHaveKeyboard && this.mirror.hasFocus && this.frame?.caret !== undefined;
    const size = room ? this.fit.sizeFor(room, this.size, typing) : this.size;
    const inputs: Input[] = [];
    if (!Size.equals(size, this.size)) inputs.push({ type: "resize", ...size });
    if (JSON.stringify(preferences) !== JSON.stringify(this.told)) inputs.push({ type: "environment", ...preferences });
    this.size = size;
    this.told = preferences;
    if (inputs.length > 0) this.send(inputs);
    // The page is about to be painted at its new size, so waiting would show the old picture in it.
    this.draw();
    if (typing && room && heightAboveKeyboard !== undefined) this.scrollAboveKeyboard(room);
  }

  /**
   * The browser scrolled to where the field was before the app shrank, so the app's rows are brought back into view.
   */
  private scrollAboveKeyboard(room: Size): void {
    const height = room.height * this.surroundings.cellSize.height;
    const marker = element("div", `position:absolute;top:0;width:1px;height:${height}px`);
    this.root.append(marker);
    // A user who has zoomed in is looking at a part of it, and must stay there.
    if (window.visualViewport?.scale === 1) marker.scrollIntoView({ block: "nearest", behavior: "instant" });
    marker.remove();
  }

  private requestDraw(): void {
    this.animationFrame ||= requestAnimationFrame(() => this.draw());
  }

  private draw(): void {
    cancelAnimationFrame(this.animationFrame);
    this.animationFrame = 0;
    const { frame, root } = this;
    if (!frame || this.life.signal.aborted) return;
    const { appearance, cellSize } = this.surroundings;
    this.screen.draw(appearance);
    const size = {
      top: this.panOffset(),
      width: `${frame.size.width * cellSize.width}px`,
      height: `${frame.size.height * cellSize.height}px`,
    };
    for (const { layer } of [this.screen, this.mirror]) Object.assign(layer.style, size);
    styleRoot(root, frame, appearance.palette, cellSize);
    if (this.answering) this.schedule.flush();
    this.answering = false;
  }

  private updateMirror(): void {
    this.mirror.update(this.app.semantics(), this.frame?.size ?? this.size, this.frame?.caret);
  }

  private showPointer(): void {
    const { frame, hovered } = this;
    const overLink = frame?.pointer === "default" && hovered && safeLink(linkAt(frame.ops, hovered));
    this.root.style.cursor = overLink ? "pointer" : (frame?.pointer ?? "default");
  }

  private showComposition(preedit: Preedit | undefined): void {
    const { width, height } = this.surroundings.cellSize;
    const caret = Point.scale(Point.translate(this.frame?.caret ?? Point.zero, 0, -this.fit.pan), width, height);
    if (!preedit) this.composition.hide();
    this.mirror.compose(preedit && this.composition.show(preedit, caret, width));
    this.describe();
  }
}
