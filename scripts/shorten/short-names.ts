import ts from "typescript";
import { forEachNode } from "./edits.js";
import { isOwn } from "./public-names.js";

const CAPITALS = [..."ETNSIROALCHDUFPMGYBXWVKJQZ"];
const LETTERS = [...CAPITALS.map((letter) => letter.toLowerCase()), ...CAPITALS];

/** Hands out short names for members. None is a keyword, or a name that the source already has. */
export class ShortNames {
  /** For each member of a class, the names in use on every class that has it, by declaration or by inheritance. */
  private readonly classesOf = new Map<ts.Declaration, Set<string>[]>();
  private readonly reusable: string[];
  private readonly unused: string[];

  constructor(checker: ts.TypeChecker, sources: readonly ts.SourceFile[], foreign: ReadonlySet<string>) {
    const taken = new Set(foreign);
    const members = new Set<string>();
    forEachNode(sources, (node) => {
      if (ts.isIdentifier(node)) taken.add(node.text);
      if (!ts.isClassLike(node)) return;
      const properties = checker.getTypeAtLocation(node).getProperties();
      const declarations = properties.flatMap((each) => each.declarations ?? []);
      // A library's class may have minified members that its types do not show.
      const used = new Set(declarations.every(isOwn) ? [] : CAPITALS);
      for (const { name } of properties) members.add(name);
      for (const each of declarations) this.classesOf.set(each, [...(this.classesOf.get(each) ?? []), used]);
    });
    this.reusable = [...CAPITALS, ...LETTERS.map((letter) => `$${letter}`)].filter((name) => !members.has(name));
    const pairs = CAPITALS.flatMap((first) => LETTERS.map((second) => first + second));
    this.unused = [...pairs, ...pairs.map((pair) => `${pair}$`)].filter((name) => !taken.has(name));
  }

  /** A name that no other member has. */
  unique(): string {
    const name = this.unused.shift();
    if (!name) throw new Error("There are no short names left.");
    return name;
  }

  /** A name for a member that only instances of classes have. Classes that share no object can use the same letters. */
  within(declarations: readonly ts.Declaration[]): string {
    if (!declarations.every((each) => this.classesOf.has(each))) return this.unique();
    const classes = declarations.flatMap((each) => this.classesOf.get(each) ?? []);
    const name = this.reusable.find((each) => classes.every((used) => !used.has(each))) ?? this.unique();
    for (const used of classes) used.add(name);
    return name;
  }
}
