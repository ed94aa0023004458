import type { ViewNode } from "../tree/node.js";
import type { RuleIndex } from "./rule-index.js";
import type { Stylist } from "./stylist.js";
import type { StyleSheet } from "./syntax/sheet.js";

/*
 * This is the only part of style sheets that every app holds. The code that matches rules arrives with a sheet, as its
 * `stylistOf`, so that an app which makes no sheet does not bundle it.
 */

const isSheet = (value: unknown): value is StyleSheet => typeof (value as StyleSheet).stylistOf === "function";

export function parseSheets(value: unknown): StyleSheet[] {
  const sheets = [value].flat().filter(Boolean);
  if (sheets.every(isSheet)) return sheets;
  const late = sheets.some((sheet) => sheet instanceof Promise);
  throw new Error(
    late ? "expected a sheet, not a promise of one. Await parseCss." : "expected what styleSheet or parseCss returns.",
  );
}

/** A view with a `sheet` prop, whose sheets style it and all inside it. */
export class SheetScope {
  /** It is unset until the tree has a stylist. */
  index: RuleIndex | undefined;

  constructor(
    readonly root: ViewNode,
    public outer: SheetScope | undefined,
  ) {}

  /** Whether a rule here or further out depends on a view's siblings. */
  get positional(): boolean {
    return this.index?.usesPlaces === true || this.outer?.positional === true;
  }

  get stylist(): Stylist | undefined {
    return this.root.tree.stylist;
  }

  /** Sets the sheets, and restyles the views whose rules change. */
  update(sheets: readonly StyleSheet[]): void {
    (this.stylist ?? sheets[0]?.stylistOf(this.root.tree))?.setSheets(this, sheets);
  }
}
