import { type Reactive, read, watch } from "../../state/reactive.js";
import { addLayer, Origin, rankOf, restyle } from "../cascade/cascade.js";
import { addView, Primitive } from "../mount/build.js";
import type { Child } from "../mount/element.js";
import type { BoxProps, Defaults, ViewProps } from "../props.js";
import { ViewNode } from "../tree/node.js";
import type { Tree } from "../tree/tree.js";

/** The props of `Portal`. */
export interface PortalProps extends BoxProps {
  /** The `name` of the `PortalTarget` to show in. Without it, the portal is a layer the size of the screen. */
  to?: Reactive<string | undefined>;
}

/** The props of `PortalTarget`. */
export interface PortalTargetProps extends ViewProps {
  /** What a `Portal` calls it in `to`. Of several shown targets with one name, the last to be mounted is used. */
  name: Reactive<string>;
}

class TargetNode extends ViewNode {
  name: string | undefined;
  portals: readonly PortalNode[] = [];

  override get borrowedChildren(): readonly ViewNode[] {
    return this.portals;
  }
}

const HIDDEN = { display: "none" };

class PortalNode extends ViewNode {
  to: string | undefined;
  target: TargetNode | undefined;
  /** A portal with nowhere to show is hidden, so that focus and screen readers pass it by. */
  readonly visibility = addLayer(this, { rank: rankOf(Origin.important, 1), when: 0, values: undefined });

  override get layoutParent(): ViewNode | undefined {
    return this.target ?? this.parentNode;
  }

  override get isLaidOutInPlace(): boolean {
    return this.to === undefined;
  }

  /** Whether a view is inside this portal, also by way of other portals. Showing the portal there would make a loop. */
  encloses(view: ViewNode): boolean {
    let node: ViewNode | undefined = view;
    while (node && node !== this) node = node.layoutParent;
    return node === this;
  }
}

const portalsOfTree = /* @__PURE__ */ new WeakMap<Tree, Portals>();

/** The named portals and targets of one app. They are matched before each layout, so a move needs no frame of its own. */
class Portals {
  readonly portals = new Set<PortalNode>();
  readonly targets = new Set<TargetNode>();

  private constructor(private readonly tree: Tree) {
    tree.beforeLayout.add(() => this.match());
  }

  static of(tree: Tree): Portals {
    const portals = portalsOfTree.get(tree) ?? new Portals(tree);
    portalsOfTree.set(tree, portals);
    return portals;
  }

  private match(): void {
    // A link that is about to go must not be taken for a loop.
    for (const portal of this.portals) portal.target = undefined;
    // Showing a portal may show a target inside it, for a portal that was looked at earlier.
    for (let round = 0, changed = true; changed && round <= this.portals.size; round++) {
      changed = false;
      for (const portal of this.portals) changed = this.findTarget(portal) || changed;
    }
    for (const target of this.targets) {
      const portals = [...this.portals].filter((portal) => portal.target === target && portal.shown);
      if (portals.length === target.portals.length && portals.every((each, at) => each === target.portals[at]))
        continue;
      target.portals = portals;
      this.tree.childBoxesChanged(target);
    }
  }

  /** Returns whether the portal was hidden or shown. */
  private findTarget(portal: PortalNode): boolean {
    const { to, visibility } = portal;
    portal.target = [...this.targets].findLast((each) => each.name === to && each.shown && !portal.encloses(each));
    const values = to !== undefined && !portal.target ? HIDDEN : undefined;
    if (values === visibility.values) return false;
    visibility.values = values;
    restyle(portal);
    return true;
  }
}

function keepIn<Node extends ViewNode>(set: Set<Node>, node: Node): void {
  set.add(node);
  node.scope.own(() => {
    set.delete(node);
    node.tree.changed();
  });
}

/**
 * Lays its children out somewhere else: in the `PortalTarget` that `to` names, or else in a layer the size of the screen,
 * above the app and free of any clip. They keep their state when that place changes. They still inherit styles and
 * context from here, and their events bubble through here.
 */
export function Portal({ to, ...props }: PortalProps): Child {
  const position = to === undefined ? "fixed" : () => (read(to) === undefined ? "fixed" : "relative");
  const defaults: Defaults = { kind: "Portal", position, inset: 0, pointerEvents: "children", ...props.defaults };
  return new Primitive((site) => {
    if (to === undefined) {
      addView("box", { ...props, defaults }, site);
      return;
    }
    const node = addView("box", { ...props, defaults }, site, PortalNode) as PortalNode;
    keepIn(Portals.of(node.tree).portals, node);
    watch(node.scope, () => {
      node.to = read(to);
      node.tree.changed();
    });
  });
}

/** A box that lays out each `Portal` that names it, in the order in which they were mounted. */
export function PortalTarget({ name, ...props }: PortalTargetProps): Child {
  const defaults: Defaults = { kind: "PortalTarget", ...props.defaults };
  return new Primitive((site) => {
    const node = addView("box", { ...props, defaults }, site, TargetNode) as TargetNode;
    keepIn(Portals.of(node.tree).targets, node);
    watch(node.scope, () => {
      node.name = read(name);
      if (typeof node.name !== "string") {
        throw new TypeError(`Invalid name on <PortalTarget> in ${site.component}: expected a string.`);
      }
      node.tree.changed();
    });
  });
}
