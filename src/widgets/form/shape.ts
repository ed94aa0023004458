import type { Choice } from "../controls/options.js";
import { isRecord, labelFrom, type Path, valueAt } from "./paths.js";

/** The keywords of JSON Schema that decide how a field is edited. The validator sees to all the others. */
export interface Keywords {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Keywords[];
  readonly oneOf?: readonly Keywords[];
  readonly allOf?: readonly Keywords[];
  readonly properties?: Readonly<Record<string, Keywords>>;
  readonly required?: readonly string[];
  readonly items?: Keywords | readonly Keywords[];
  readonly prefixItems?: readonly Keywords[];
  readonly maxItems?: number;
  readonly title?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly examples?: readonly unknown[];
  readonly format?: string;
  readonly pattern?: string;
  readonly readOnly?: boolean;
  readonly writeOnly?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  /** Not of the standard: the name of the control to use. */
  readonly control?: string;
}

type Kind = "string" | "number" | "boolean" | "constant" | "choice" | "object" | "tuple" | "array" | "union" | "json";

function merge(base: Keywords, over: Keywords): Keywords {
  const properties = (base.properties ?? over.properties) && { ...base.properties, ...over.properties };
  return { ...base, ...over, properties, required: [...(base.required ?? []), ...(over.required ?? [])] };
}

/** Keywords with their `$ref` and `allOf` merged in. */
function resolve(given: Keywords, root: object, depth = 0): Keywords {
  const { $ref, allOf = [], ...own }: Keywords = isRecord(given) ? given : {};
  const parts = [...allOf];
  if ($ref !== undefined) {
    const keys = decodeURIComponent($ref).split("/").slice(1);
    const unescaped = keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
    const target = $ref.startsWith("#") && depth < 64 ? valueAt(root, unescaped) : undefined;
    if (target === undefined) throw new TypeError(`<Form> cannot follow the reference "${$ref}" in its schema.`);
    parts.unshift(target as Keywords);
  }
  return [...parts.map((part) => resolve(part, root, depth + 1)), own].reduce(merge);
}

function choicesIn(keywords: Keywords): Choice<unknown>[] | undefined {
  const name = (value: unknown): string =>
    typeof value !== "string"
      ? JSON.stringify(value)
      : /^[a-z]+([A-Z_][a-z]+)*$/.test(value)
        ? labelFrom(value)
        : value;
  if ("const" in keywords) return [{ value: keywords.const, label: keywords.title ?? name(keywords.const) }];
  return keywords.enum?.filter((value) => value !== null).map((value) => ({ value, label: name(value) }));
}

const isString = (keywords: Keywords): boolean => keywords.type === "string" || typeof keywords.const === "string";

/** What one part of a schema holds. Its parts are worked out on demand, since a schema may refer to itself. */
export class Shape {
  readonly keywords: Keywords;
  readonly kind: Kind;
  readonly nullable: boolean;
  readonly choices: readonly Choice<unknown>[] = [];
  /** For a union of objects: the field that tells them apart, and the object for each of `choices`. */
  readonly tag: string | undefined;
  private readonly variants: readonly Shape[] = [];
  private readonly children = new Map<string, Shape | undefined>();

  constructor(
    given: Keywords,
    private readonly root: object,
    readonly required = true,
  ) {
    const { anyOf, oneOf, ...own } = resolve(given, root);
    const branches = (anyOf ?? oneOf ?? []).map((branch) => resolve(branch, root));
    const real = branches.filter((branch) => branch.type !== "null");
    const only = real.length === 1 ? new Shape(merge(real[0] as Keywords, own), root) : undefined;
    const types = [own.type ?? []].flat();
    this.nullable = real.length < branches.length || types.includes("null") || !!own.enum?.includes(null);
    this.keywords = only?.keywords ?? own;
    if (only) [this.kind, this.choices, this.tag, this.variants] = [only.kind, only.choices, only.tag, only.variants];
    else if (real.length === 0) {
      this.choices = choicesIn(own) ?? [];
      this.kind = kindOf(
        own,
        types.filter((type) => type !== "null"),
      );
    } else if (real.every(choicesIn)) {
      this.choices = real.flatMap((branch) => choicesIn(branch) ?? []);
      this.kind = "choice";
    } else if (real.every(isString)) {
      // As in `z.email().or(z.literal(""))`: the branch that is typed decides the control.
      this.keywords = merge(real.find((branch) => !choicesIn(branch)) as Keywords, own);
      this.kind = "string";
    } else {
      const variants = real.map((branch) => new Shape(branch, root));
      this.tag = variants[0]?.keys.find((key) => variants.every((one) => one.child(key)?.kind === "constant"));
      this.variants = variants;
      this.choices = variants.flatMap((variant) => variant.child(this.tag ?? "")?.choices ?? []);
      this.kind = this.tag === undefined ? "json" : "union";
    }
  }

  /** The names of an object's fields, or the indexes of a tuple's. */
  get keys(): string[] {
    return Object.keys((this.kind === "tuple" ? this.places : this.keywords.properties) ?? {});
  }

  private get places(): readonly Keywords[] | undefined {
    const { prefixItems, items } = this.keywords;
    return prefixItems ?? (Array.isArray(items) ? items : undefined);
  }

  child(key: string): Shape | undefined {
    const name = this.kind === "array" ? "" : key;
    if (!this.children.has(name)) {
      const { properties, required, items = {} } = this.keywords;
      const found = this.kind === "array" ? items : valueAt(this.places ?? properties, [key]);
      const needed = this.kind !== "object" || required?.includes(key) === true;
      this.children.set(name, found === undefined ? undefined : new Shape(found as Keywords, this.root, needed));
    }
    return this.children.get(name);
  }

  /** For a union, the object that a value is one of. */
  variantOf(value: unknown): Shape {
    if (this.kind !== "union") return this;
    const tagged = valueAt(value, [this.tag as string]);
    return this.variants[
      Math.max(
        0,
        this.choices.findIndex((choice) => choice.value === tagged),
      )
    ] as Shape;
  }

  /** Whether any value could have a field at a path. */
  knows([key, ...rest]: Path): boolean {
    return key === undefined || [this, ...this.variants].some((one) => one.child(key)?.knows(rest));
  }

  at([key, ...rest]: Path, value: unknown): Shape | undefined {
    return key === undefined
      ? this
      : this.variantOf(value)
          .child(key)
          ?.at(rest, valueAt(value, [key]));
  }
}

function kindOf(keywords: Keywords, types: readonly string[]): Kind {
  if ("const" in keywords) return "constant";
  if (keywords.enum) return "choice";
  if (keywords.properties && Object.keys(keywords.properties).length > 0) return "object";
  const [type] = types.length === 1 ? types : [];
  if (type === "array") return keywords.prefixItems || Array.isArray(keywords.items) ? "tuple" : "array";
  if (type === "integer") return "number";
  return type === "string" || type === "number" || type === "boolean" ? type : "json";
}
