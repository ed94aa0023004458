import { clamp } from "../../geometry/clamp.js";
import { Glide } from "../../motion/glide.js";
import { type Timekeeper, timekeeperOf } from "../../motion/ticker.js";
import { untracked } from "../../state/reactive.js";
import { between } from "../../style/between.js";
import { compareStyles, overrideStyle } from "../../style/compute.js";
import type { ComputedStyle } from "../../style/computed.js";
import type { Property } from "../../style/properties.js";
import type { ViewNode } from "../tree/node.js";

/** One property on its way to a new value. */
interface Running {
  readonly glide: Glide;
  readonly target: unknown;
  /** The value that shows now. */
  value: unknown;
  /** The value that reversing it would lead back to, and the share of the whole way from there that it covers. */
  readonly origin: unknown;
  readonly share: number;
}

/** Percentages, gradients and shadows are objects, and equal ones need not be the same object. */
const same = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));

/** Stands between the style that the cascade gives a view and the style that the view shows. */
export class Transitions {
  private readonly running = new Map<Property, Running>();
  /** The style that the cascade last gave. */
  private target: ComputedStyle;
  private timekeeper: Timekeeper | undefined;
  private laidOut = false;

  constructor(
    private readonly node: ViewNode,
    private readonly show: (node: ViewNode, style: ComputedStyle) => void,
  ) {
    this.target = node.style;
    // A span has no box by which to tell whether it has been shown.
    if (node.isBoxless) {
      node.tree.afterLayout(() => {
        this.laidOut = true;
      });
    }
    node.scope.own(() => {
      for (const { glide } of this.running.values()) glide.stop();
    });
  }

  /**
   * Starts a transition for each property that differs in a new style, and returns the style to show now. A value that
   * is inherited from a transition further out is moving already, so `inTransition` starts none.
   */
  retarget(target: ComputedStyle, inTransition: boolean): ComputedStyle {
    const { properties } = compareStyles(this.target, target);
    this.target = target;
    for (const property of properties) {
      const last = this.running.get(property);
      if (last && same(last.target, target[property.name])) continue;
      last?.glide.stop();
      this.running.delete(property);
      if (!inTransition) this.start(property, last);
    }
    return this.current();
  }

  private current(): ComputedStyle {
    return this.running.size === 0 ? this.target : overrideStyle(this.target, this.running);
  }

  private start(property: Property, last: Running | undefined): void {
    const { node } = this;
    // As in CSS, a change follows the transition that holds after it.
    const { transition, [property.name]: target } = this.target;
    const value = node.style[property.name];
    if (transition === "none" || !(node.box.placed || this.laidOut) || !node.mounted) return;
    const timing = transition.findLast(({ properties }) => properties.includes(property.name));
    if (!timing || timing.duration + timing.delay <= 0 || same(value, target)) return;
    this.timekeeper ??= timekeeperOf(node.scope, "A transition");
    const { ticker, still } = this.timekeeper;
    const path = between(node.style, property.name, target);
    if (!path || untracked(still)) return;

    // As in CSS, turning back part of the way takes only that part of the time.
    const reverses = last !== undefined && same(last.origin, target);
    const covered = reverses ? last.glide.shareAt(ticker.clock.now()) * last.share + 1 - last.share : 1;
    const share = clamp(Math.abs(covered), 0, 1);
    const glide = new Glide(ticker, node.scope, { ...timing, duration: timing.duration * share }, (progress, done) => {
      if (done) this.running.delete(property);
      else running.value = path(progress);
      this.show(node, this.current());
    });
    const running: Running = { glide, target, value, origin: reverses ? last.target : value, share };
    this.running.set(property, running);
  }
}
