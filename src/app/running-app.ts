import type { KeyInput } from "../events/input.js";
import { Selection } from "../events/selection.js";
import { endOfTextRun, LONG_RUN } from "../events/text-run.js";
import type { Rect } from "../geometry/rect.js";
import { Size } from "../geometry/size.js";
import { ambientClock, type Clock, realClock } from "../motion/clock.js";
import { reportLateError } from "../state/late-errors.js";
import { ADAPTS_ROLES, ambientMedia } from "../state/media.js";
import { type Signal, signal } from "../state/reactive.js";
import { Scope } from "../state/scope.js";
import { appLocales, type Locale } from "../view/locale/locale.js";
import { type AppRoot, rootElement } from "../view/mount/element.js";
import { type Backend, DEFAULT_ENVIRONMENT, type Environment, type Input } from "./backend.js";
import { Lifetime } from "./lifetime.js";
import type { MountedApp } from "./mount.js";
import { Pacer } from "./pacer.js";
import { Printer } from "./printer.js";
import { type SemanticNode, semanticsOf, showsClickable, viewWithKey } from "./semantics.js";
import { Stage } from "./stage.js";
import { ambientTyping } from "./typing.js";
import { type App, ambientApp } from "./use-app.js";

type Ending = { value: unknown } | { error: unknown };

function checkedSize({ width, height }: Size): Size {
  if ([width, height].every((side) => Number.isInteger(side) && side >= 0)) return { width, height };
  throw new RangeError(`A screen must be a whole number of cells each way, not ${width}×${height}.`);
}

/** The frame loop: it takes input, settles the views and hands frames to a renderer. */
export class RunningApp implements MountedApp {
  readonly stage: Stage;
  readonly done: Promise<unknown>;
  ending: Ending | undefined;
  private readonly scope = new Scope();
  private readonly lifetime = new Lifetime();
  private readonly clock: Clock;
  private readonly pacer: Pacer;
  private readonly printer: Printer;
  private readonly size: Signal<Size>;
  /** The value of `size`, for the frame loop to read without tracking. */
  private screen: Size;
  private readonly environment: Signal<Environment>;
  /** Whether `done` has settled, and so can no longer tell of an error. */
  private isConcluded = false;
  private readonly typing = signal(false);
  /**
   * How many calls of `inOneFrame` are running. While there is one, a run of typed text continues from one `send` to
   * the next.
   */
  private openFrames = 0;
  private conclude: (ending: Ending) => void = () => {};

  constructor(
    App: AppRoot,
    private readonly backend: Backend,
  ) {
    const { clock = realClock, maxFps = 60, fit = "screen" } = backend;
    if (!(maxFps > 0)) throw new RangeError(`maxFps must be above 0, not ${maxFps}.`);
    const content = rootElement(App);
    this.clock = clock;
    this.screen = checkedSize(backend.size);
    this.size = signal(this.screen);
    this.environment = signal({
      ...DEFAULT_ENVIRONMENT,
      ...backend.environment,
      ...(backend.legibleColors && { [ADAPTS_ROLES]: true }),
    });
    this.done = new Promise((resolve, reject) => {
      this.conclude = (ending) => ("error" in ending ? reject(ending.error) : resolve(ending.value));
    });
    this.pacer = new Pacer(clock, 1000 / maxFps, () => this.draw());
    this.stage = new Stage(this.scope, fit, clock, this.pacer.request.bind(this.pacer), backend.embedded);
    this.stage.tree.isRich = backend.environment?.look === "rich";

    const { lifetime } = this;
    this.scope.onError = (error) => {
      if (lifetime.isAbort(error)) return;
      if (this.isConcluded) reportLateError(this.scope, error);
      else this.end({ error });
    };
    ambientTyping.provide(this.scope, this.typing);
    ambientClock.provide(this.scope, clock);
    ambientMedia.provide(this.scope, { size: this.size, environment: this.environment });
    const app: App = {
      ...backend.services,
      get signal() {
        return lifetime.signal;
      },
      size: this.size,
      environment: this.environment,
      fillsScreen: fit === "screen",
      exit: (value) => this.end({ value }),
      drawNow: () => this.flush(),
      print: (view) => this.printer.print(view, this.locale),
      reportError: (error) => {
        if (!lifetime.isAbort(error)) reportLateError(this.scope, error);
      },
    };
    ambientApp.provide(this.scope, app);
    this.printer = new Printer(this.scope, app, backend, clock);
    this.pacer.hold();
    backend.onStart?.(this);
    this.stage.build(content);
    this.stage.tree.changed();
    this.release(true);
  }

  send(...inputs: Input[]): boolean {
    return this.sendAll(inputs);
  }

  sendAll(inputs: readonly Input[]): boolean {
    let handled = false;
    let urgent = false;
    let index = 0;
    this.pacer.hold();
    try {
      for (let runEnd = 0; index < inputs.length && !this.ending; ) {
        if (index >= runEnd) {
          runEnd = endOfTextRun(inputs, index);
          if (runEnd - index >= LONG_RUN && this.sendTextRun(inputs.slice(index, runEnd) as KeyInput[])) {
            index = runEnd;
            handled = urgent = true;
            continue;
          }
        }
        const input = inputs[index++] as Input;
        this.typing.value = input.type === "key" && input.text !== "";
        if (this.stage.tree.unsettled) this.stage.settle(this.screen);
        handled = this.handle(input) || handled;
        // Pointer moves and wheel turns arrive in large numbers, so they wait for the frame rate. Other input is drawn
        // at once.
        urgent ||= input.type !== "wheel" && !(input.type === "pointer" && input.action === "move");
      }
    } catch (error) {
      this.end({ error });
    }
    if (index < inputs.length) this.backend.onUnusedInput?.(inputs.slice(index));
    this.endTyping();
    this.release(urgent);
    return handled;
  }

  sendTextRun(keys: readonly KeyInput[]): boolean {
    const { stage } = this;
    if (this.ending) return false;
    this.typing.value = true;
    if (stage.tree.unsettled) stage.settle(this.screen);
    if (!stage.keyboard.textRun(keys)) return false;
    stage.selection?.clear();
    if (!stage.caretShown) stage.revealCaret();
    return true;
  }

  inOneFrame(work: () => boolean): void {
    let urgent = false;
    this.pacer.hold();
    this.openFrames++;
    try {
      urgent = work();
    } catch (error) {
      this.end({ error });
    }
    this.openFrames--;
    this.endTyping();
    this.release(urgent);
  }

  flush(): void {
    this.pacer.hold();
    this.release(true);
  }

  repaint(): void {
    this.stage.repaintAll();
  }

  requestFrame(): void {
    this.pacer.request();
  }

  semantics(): SemanticNode[] {
    return semanticsOf(this.stage.tree.root);
  }

  /** The locale of the whole app, if a provider is outside all of its views. */
  get locale(): Locale | undefined {
    return appLocales.get(this.stage.tree);
  }

  focusedBounds(): Rect | undefined {
    return this.stage.tree.focused?.bounds;
  }

  hasClickable(area: Rect): boolean {
    return showsClickable(this.stage.tree.root, area);
  }

  exit(value?: unknown): void {
    this.end({ value });
    this.finish();
  }

  private handle(input: Input): boolean {
    const { focus, keyboard, pointer, selection, tree } = this.stage;
    switch (input.type) {
      case "key": {
        const copies = input.key === "ctrl+c" || input.key === "meta+c";
        const handled = keyboard.key(input) || (copies && selection?.copy() === true);
        selection?.clear();
        if (handled && input.text !== "" && !this.stage.caretShown) this.stage.revealCaret();
        if (!handled && input.key === "ctrl+c" && !this.backend.embedded && !this.backend.onInterrupt?.()) {
          this.end({ value: undefined });
        }
        return handled;
      }
      case "paste":
        return keyboard.paste(input);
      case "drop":
        return pointer.drop(input);
      case "pointer": {
        if (input.action === "down") keyboard.interrupt();
        const isClick = input.action === "down" || input.action === "up";
        const handled = isClick ? this.stage.dialogGuard.click(() => pointer.pointer(input)) : pointer.pointer(input);
        const copy = this.backend.services?.copy;
        if (copy && input.action === "down") this.stage.selection ??= new Selection(tree, this.clock, copy);
        return this.stage.selection?.pointer(input, handled) || handled;
      }
      case "wheel":
        return pointer.wheel(input);
      case "focus": {
        const node = input.key === undefined ? undefined : viewWithKey(tree.root, input.key);
        if (!node && input.key !== undefined) return false;
        focus.byKeyboard = true;
        focus.move(node);
        return tree.focused === node;
      }
      case "resize":
        // A phone's keyboard opens by making the screen smaller, which could otherwise hide the caret.
        if (this.stage.caretShown) this.stage.revealCaret();
        selection?.clear();
        if (!Size.equals(input, this.screen)) this.size.value = this.screen = checkedSize(input);
        this.stage.repaintAll();
        return false;
      case "environment": {
        const { type: _, ...changes } = input;
        this.environment.value = { ...this.environment.peek(), ...changes };
        const isRich = this.environment.peek().look === "rich";
        if (changes.scheme || isRich !== tree.isRich) this.stage.repaintAll();
        tree.isRich = isRich;
        return false;
      }
    }
  }

  private endTyping(): void {
    if (this.openFrames === 0) this.typing.value = false;
  }

  private release(urgent: boolean): void {
    this.pacer.release(urgent && !this.ending);
    if (this.ending) this.finishAfterPrinting();
  }

  protected draw(): void | Promise<void> {
    const { renderer } = this.backend;
    if (this.ending && "error" in this.ending) return;
    try {
      this.stage.settle(this.screen);
      this.pacer.clearRequest();
      const frame = this.stage.frame(!renderer.retains, renderer.scrolls);
      const findKeys = this.backend.embedded ? this.stage.keyboard.findKeys() : undefined;
      return renderer.render(findKeys ? { ...frame, findKeys } : frame)?.catch((error) => this.end({ error }));
    } catch (error) {
      this.end({ error });
    }
  }

  /** The app ends once the code that asked for it has finished, so that the last frame shows all that it did. */
  private end(ending: Ending): void {
    if (this.ending && ("error" in this.ending || !("error" in ending))) return;
    this.ending = ending;
    void Promise.resolve().then(() => this.finishAfterPrinting());
  }

  private finishAfterPrinting(): void {
    if (this.ending && "error" in this.ending) this.finish();
    else this.printer.whenIdle(() => this.finish());
  }

  private finish(): void {
    if (this.scope.disposed) return;
    this.printer.flush();
    this.pacer.stop();
    void this.draw();
    this.lifetime.end();
    this.scope.dispose();
    this.backend.renderer.dispose?.();
    this.isConcluded = true;
    this.conclude(this.ending as Ending);
  }
}
