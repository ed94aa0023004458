import type { Scope } from "../../state/scope.js";
import { PROPERTIES } from "../../style/properties.js";
import { addLayer, Rank, restyle } from "../cascade/cascade.js";
import { SheetScope } from "../sheets/sheet-scope.js";
import { Stylist } from "../sheets/stylist.js";
import { ViewNode } from "../tree/node.js";
import type { Tree } from "../tree/tree.js";

/** The first box in the flow of a view, which for the root is the one that holds the app's theme and sheets. */
function firstBox({ children }: ViewNode): ViewNode | undefined {
  for (const child of children) {
    if (child instanceof LayerNode || child.kind === "text" || child.style.display === "none") continue;
    const found = child.isBoxless ? firstBox(child) : child.style.position === "relative" ? child : undefined;
    if (found) return found;
  }
  return undefined;
}

/** Holds what `useLayer` mounts. It is the one node that changes its parent: the app's outermost box may come and go. */
export class LayerNode extends ViewNode {
  declare parent: ViewNode;
  declare sheets: SheetScope;
  private readonly own = addLayer(this, Rank.defaults, 0).values;

  constructor(tree: Tree, scope: Scope) {
    super("box", tree, tree.root, scope, "a layer");
    // Empty, but all that is inside reaches the app's sheets through it, so a move changes one link.
    this.sheets = new SheetScope(this, undefined, Stylist.of(tree));
    this.own.display = "contents";
    restyle(this, PROPERTIES.display);
    tree.root.children.push(this);
    const follow = (): void => this.follow();
    follow();
    tree.observers.add(follow);
    scope.own(() => {
      tree.observers.delete(follow);
      this.leave();
    });
  }

  private follow(): void {
    const { root } = this.tree;
    const outermost = firstBox(root);
    // Nobody could answer a dialog inside a disabled box, so there it only borrows the theme.
    const borrowed = outermost?.disabled ? outermost.style.theme : undefined;
    const parent = outermost && !borrowed ? outermost : root;
    if (parent === this.parent && borrowed === this.own.theme) return;
    this.leave();
    this.parent = parent;
    parent.children.push(this);
    this.own.theme = borrowed;
    this.sheets.outer = parent.sheets;
    for (const property of Object.values(PROPERTIES)) if (property.inherited) restyle(this, property);
    this.sheets.stylist.sheetsChanged(this);
    Stylist.variablesChanged(this);
    this.tree.contentChanged(parent);
    this.tree.contentChanged(root);
  }

  private leave(): void {
    const { parent } = this;
    parent.children = parent.children.filter((child) => child !== this);
    if (parent.mounted) this.tree.contentChanged(parent);
  }
}
