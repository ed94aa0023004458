import { ambientDialogGuard, DialogGuard } from "../events/dialog-guard.js";
import { Focus } from "../events/focus.js";
import { ambientKeyboard, Keyboard } from "../events/keyboard.js";
import { Pointer } from "../events/pointer.js";
import type { Selection } from "../events/selection.js";
import { Rect } from "../geometry/rect.js";
import type { Size } from "../geometry/size.js";
import { type Fit, layout } from "../layout/layout.js";
import type { LayoutChanges } from "../layout/place.js";
import { placeSticky } from "../layout/sticky.js";
import type { Clock } from "../motion/clock.js";
import { Damage, opsWithin } from "../paint/damage/damage.js";
import type { Frame } from "../paint/display-list.js";
import { findCaret, paint } from "../paint/paint.js";
import { ambientFailures, PendingFailures } from "../state/failures.js";
import { batch, untracked } from "../state/reactive.js";
import type { Scope } from "../state/scope.js";
import { followScheme } from "../view/cascade/scheme.js";
import { build } from "../view/mount/build.js";
import type { Child } from "../view/mount/element.js";
import { reveal } from "../view/tree/geometry.js";
import { settleScrolling } from "../view/tree/scroll.js";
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
  private readonly damage = new Damage();
  private readonly failures = new PendingFailures(() => this.tree.changed());
  /** Whether the last frame had a caret. */
  caretShown = false;
  /** The size of the last layout. */
  private size: Size | undefined;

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
    const settle = (): void => this.size && this.settle(this.size);
    this.keyboard = new Keyboard(this.tree, this.focus, this.dialogGuard, clock, settle, tabLeaves);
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
    this.size = size;
    for (let round = 0; tree.unsettled; round++) {
      if (round === MAX_ROUNDS) {
        throw new Error(
          `Layout did not settle in ${MAX_ROUNDS} rounds. An onResize, onScroll or onLayout handler keeps changing it.`,
        );
      }
      this.failures.report();
      this.layOut(size);
      tree.unsettled = false;
      for (const task of tree.tasks.splice(0)) task();
      for (const observer of tree.observers) observer();
      this.focus.repair();
      if (tree.traps.size > 0) this.dialogGuard.noticeDialogs();
      if (!tree.unsettled) this.pointer.refresh();
    }
  }

  private layOut(size: Size): void {
    const { tree, damage } = this;
    for (const prepare of tree.beforeLayout) prepare();
    const changes = layout(tree, size, this.fit);
    if (changes) this.noteLayout(changes);
    if (changes || tree.scrolled.size > 0) {
      settleScrolling(tree, changes?.placed ?? []);
      if (tree.sticky.size > 0) damage.addLayout(placeSticky(tree));
    }
    damage.addViews(tree.changedLooks.drain());
  }

  private noteLayout(changes: LayoutChanges): void {
    const { tree, damage } = this;
    if (changes.resized[0] === tree.root) damage.reset(tree.root.box);
    damage.addLayout(changes);
    for (const view of changes.resized) {
      const { width, height } = view.box;
      if (view.listens("onResize")) tree.afterLayout(() => view.notify("onResize", { width, height }));
    }
  }

  /** Makes the next frame draw every row, whatever the renderer showed. */
  repaintAll(): void {
    this.damage.reset(this.tree.root.box);
    this.tree.changed();
  }

  /** Scrolls the focused view's caret into view once the views are laid out, if it is not there. */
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
  frame(whole: boolean, scrolls = false, rich = this.tree.isRich): Frame {
    const { tree, damage } = this;
    const { width, height } = tree.root.box;
    this.selection?.check();
    damage.addViews(tree.changedLooks.drain());
    let ops = paint(tree, whole ? [Rect.of(0, 0, width, height)] : damage.dirtyBands, rich);
    if (this.selection) ops = this.selection.highlight(ops);
    const { scroll, bands } = damage.commit(ops, scrolls);
    if (!whole) ops = opsWithin(ops, bands);
    const shown = findCaret(tree, rich);
    this.caretShown = shown !== undefined;
    const size = { width, height };
    return { size, ops, whole, damage: bands, scroll, caret: undefined, ...shown, pointer: this.pointer.shape };
  }
}
