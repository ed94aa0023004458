import { clamp } from "../../geometry/clamp.js";
import { Glide } from "../../motion/glide.js";
import { type Timekeeper, timekeeperOf } from "../../motion/ticker.js";
import { untracked } from "../../state/reactive.js";
import { between } from "../../style/between.js";
import type { Property } from "../../style/properties.js";
import type { ViewNode } from "../tree/node.js";

interface Run {
  readonly glide: Glide;
  /** Where it would go back to, and how much of the whole way from there it covers. */
  readonly origin: unknown;
  readonly reach: number;
  readonly target: unknown;
}

type Commit = (node: ViewNode, property: Property, value: unknown, gliding: boolean) => void;

/** Percentages, gradients and shadows are made afresh each time that they are worked out. */
const same = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));

/** The properties of one view that are on their way to new values. */
export class Transitions {
  private readonly runs = new Map<Property, Run>();
  private timekeeper: Timekeeper | undefined;
  private laidOut = false;

  constructor(
    private readonly node: ViewNode,
    private readonly commit: Commit,
  ) {
    // A span has no box by which to tell whether it has been shown.
    if (node.isBoxless) {
      node.tree.afterLayout(() => {
        this.laidOut = true;
      });
    }
    node.scope.own(() => {
      for (const { glide } of this.runs.values()) glide.stop();
    });
  }

  /** Takes charge of a property's new value if it is to glide there, and says whether it did. */
  take(property: Property, target: unknown, gliding: boolean): boolean {
    const last = this.runs.get(property);
    if (last && same(last.target, target)) return true;
    last?.glide.stop();
    this.runs.delete(property);
    // What a view inherits from one that glides is gliding already.
    return !gliding && this.begin(property, target, last);
  }

  private begin(property: Property, target: unknown, last: Run | undefined): boolean {
    const { node } = this;
    const { style } = node;
    if (style.transition === "none" || !(node.box.placed || this.laidOut) || !node.mounted) return false;
    const pace = style.transition.findLast(({ properties }) => properties.includes(property.name));
    if (!pace || pace.duration + pace.delay <= 0 || same(style[property.name], target)) return false;
    this.timekeeper ??= timekeeperOf(node.scope, "A transition");
    const { ticker, still } = this.timekeeper;
    const path = between(style, property.name, target);
    if (!path || untracked(still)) return false;

    // As in CSS, turning back part of the way takes only that part of the time.
    const turnsBack = last !== undefined && same(last.origin, target);
    const covered = turnsBack ? last.glide.shareAt(ticker.clock.now()) * last.reach + 1 - last.reach : 1;
    const reach = clamp(Math.abs(covered), 0, 1);
    const glide = new Glide(ticker, node.scope, { ...pace, duration: pace.duration * reach }, (share, done) => {
      if (done) this.runs.delete(property);
      this.commit(node, property, done ? target : path(share), true);
    });
    this.runs.set(property, { glide, origin: turnsBack ? last.target : style[property.name], reach, target });
    return true;
  }
}
