import { ambientDialogGuard, DialogGuard } from "../events/dialog-guard.js";
import { Focus } from "../events/focus.js";
import { ambientKeyboard, Keyboard } from "../events/keyboard.js";
import { Pointer } from "../events/pointer.js";
import type { Selection } from "../events/selection.js";
import { Rect } from "../geometry/rect.js";
import type { Size } from "../geometry/size.js";
import { type Fit, layout } from "../layout/layout.js";
import type { Clock } from "../motion/clock.js";
import type { Frame } from "../paint/display-list.js";
import { findCaret, paint } from "../paint/paint.js";
import { settleSlide } from "../paint/slide.js";
import { ambientFailures, PendingFailures } from "../state/failures.js";
import { batch, untracked } from "../state/reactive.js";
import type { Scope } from "../state/scope.js";
import { followScheme } from "../view/cascade/scheme.js";
import { build } from "../view/mount/build.js";
import type { Child } from "../view/mount/element.js";
import { reveal } from "../view/tree/geometry.js";
import { Tree } from "../view/tree/tree.js";

/** Each level of views that size themselves from a measurement takes a round, so this is far above any real need. */
const MAX_ROUNDS = 100;

/** A tree of views with its focus and pointer: all of an app but its timing and its platform. */
export class Stage {
  readonly tree: Tree;
  readonly focus: Focus;
  readonly dialogGuard: DialogGuard;
  readonly keyboard: Keyboard;
  readonly pointer: Pointer;
  /** Made by the first press of the pointer. */
  selection: Selection | undefined;
  private readonly failures = new PendingFailures(() => this.tree.changed());
  /** Whether the last frame had a caret. */
  caretShown = false;

  constructor(
    private readonly scope: Scope,
    private readonly fit: Fit,
    clock: Clock,
    onChange: () => void,
    tabLeaves = false,
  ) {
    this.tree = new Tree(scope, onChange);
    this.focus = new Focus(this.tree);
    this.dialogGuard = new DialogGuard(this.tree, this.focus, clock);
    this.keyboard = new Keyboard(this.tree, this.focus, this.dialogGuard, tabLeaves);
    this.pointer = new Pointer(this.tree, this.focus, clock);
    ambientDialogGuard.provide(scope, this.dialogGuard);
    ambientKeyboard.provide(scope, this.keyboard);
    ambientFailures.provide(scope, this.failures);
  }

  build(content: Child): void {
    followScheme(this.tree.root);
    const site = { parent: this.tree.root, component: "the app" };
    batch(() => untracked(() => this.scope.guard(() => build(content, site))));
    this.failures.report();
  }

  /** Lays out, and lets views react to their layout, until nothing more changes. */
  settle(size: Size): void {
    const { tree } = this;
    for (let round = 0; tree.unsettled; round++) {
      if (round === MAX_ROUNDS) {
        throw new Error(
          `Layout did not settle in ${MAX_ROUNDS} rounds. An onResize, onScroll or onLayout handler keeps changing it.`,
        );
      }
      this.failures.report();
      layout(tree, size, this.fit);
      tree.unsettled = false;
      const { tasks } = tree;
      if (tasks.length > 0) tree.tasks = [];
      for (let index = 0; index < tasks.length; index++) tasks[index]?.();
      if (tree.observers.size > 0) for (const observer of tree.observers) observer();
      this.focus.repair();
      if (tree.traps.size > 0) this.dialogGuard.noticeDialogs();
      if (!tree.unsettled) this.pointer.refresh();
    }
  }

  /** Scrolls the focused view's caret into sight once the views are laid out, if it is not there. */
  revealCaret(): void {
    const { tree } = this;
    if (tree.carets.size === 0) return;
    tree.afterLayout(() => {
      const { focused } = tree;
      const holder = [...tree.carets].find((node) => node.hasFocusedCaret);
      const caret = holder?.attributes.caret;
      if (!focused || !holder || !caret || findCaret(tree)) return;
      reveal(focused);
      // A field may be taller than the room that there is for it.
      const { x, y } = holder.contentBounds;
      reveal(holder, Rect.of(x + caret.x, y + caret.y, 1, 1));
    });
  }

  /** Paints a settled tree: all of it, or only what is damaged. With `scrolls`, rows that have only moved are not. */
  frame(whole: boolean, scrolls = false): Frame {
    const { tree } = this;
    const { width, height } = tree.root.box;
    const scroll = tree.slide && settleSlide(tree, scrolls && !this.selection?.active);
    this.selection?.check();
    const damage = tree.damage.take();
    const painted = paint(tree, whole ? [Rect.of(0, 0, width, height)] : damage);
    const ops = this.selection ? this.selection.highlight(painted) : painted;
    const caret = findCaret(tree);
    this.caretShown = caret !== undefined;
    return { size: { width, height }, ops, damage, scroll, caret, pointer: this.pointer.shape };
  }
}
