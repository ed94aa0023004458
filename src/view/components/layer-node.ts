import type { Scope } from "../../state/scope.js";
import type { PackedTheme } from "../../style/theme.js";
import { addLayer, Origin, rankOf, restyle, styleNewView } from "../cascade/cascade.js";
import { SheetScope } from "../sheets/sheet-scope.js";
import { ViewNode } from "../tree/node.js";
import type { Tree } from "../tree/tree.js";

/** The first box in the flow of a view, which for the root is the one that holds the app's theme and sheets. */
function firstBox({ children }: ViewNode): ViewNode | undefined {
  for (const child of children) {
    if (child instanceof LayerNode || child.kind === "text" || child.style.display === "none") continue;
    const found = child.isBoxless
      ? firstBox(child)
      : child.style.position === "relative" && child.isLaidOutInPlace
        ? child
        : undefined;
    if (found) return found;
  }
  return undefined;
}

/** Holds what `useLayer` mounts. It is the one node that changes its parent: the app's outermost box may come and go. */
export class LayerNode extends ViewNode {
  declare parentNode: ViewNode;
  declare sheets: SheetScope;
  private readonly own = addLayer(this, { rank: rankOf(Origin.defaults), when: 0, values: { display: "contents" } });
  private borrowedTheme: PackedTheme | undefined;

  constructor(tree: Tree, scope: Scope) {
    super("box", tree, tree.root, scope, "a layer");
    // This scope has no sheets. The views inside reach the app's sheets through it, so a move updates only its `outer`.
    this.sheets = new SheetScope(this, undefined);
    styleNewView(this);
    tree.root.children.push(this);
    const follow = (): void => this.follow();
    follow();
    tree.observers.add(follow);
    scope.own(() => {
      tree.observers.delete(follow);
      this.leave();
    });
  }

  override get ignoresRules(): boolean {
    return true;
  }

  private follow(): void {
    const { root } = this.tree;
    const outermost = firstBox(root);
    // Nobody could answer a dialog inside a disabled box, so there it only borrows the theme.
    const borrowed = outermost?.disabled ? outermost.style.theme : undefined;
    const parent = outermost && !borrowed ? outermost : root;
    if (parent === this.parentNode && borrowed === this.borrowedTheme) return;
    this.leave();
    this.parentNode = parent;
    parent.children.push(this);
    this.borrowedTheme = borrowed;
    this.own.values = borrowed ? { display: "contents", theme: borrowed } : { display: "contents" };
    this.sheets.outer = parent.sheets;
    restyle(this);
    this.tree.stylist?.sheetsChanged(this);
    this.tree.stylist?.variablesChanged(this);
    this.tree.contentChanged(parent);
    this.tree.contentChanged(root);
  }

  private leave(): void {
    const parent = this.parentNode;
    parent.children = parent.children.filter((child) => child !== this);
    if (parent.mounted) this.tree.contentChanged(parent);
  }
}
