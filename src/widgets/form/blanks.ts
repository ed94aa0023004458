import { isRecord, valueAt, withValueAt } from "./paths.js";
import type { Shape } from "./shape.js";

/** The value of a required field whose control is empty. */
export function blankOf(shape: Shape): unknown {
  // A field that must be true asks for consent, which only the user can give.
  if (shape.kind === "constant") return shape.keywords.const !== true && shape.keywords.const;
  if (shape.kind === "object" || shape.kind === "union") return {};
  if (shape.kind === "array" || shape.kind === "tuple") return [];
  return shape.kind === "string" ? "" : shape.kind === "boolean" ? false : undefined;
}

/**
 * The value to store when the user empties a field. A field with a default is stored as blank, since removing it would
 * bring the default back.
 */
export function emptied(shape: Shape): unknown {
  if (shape.nullable) return null;
  return shape.required || "default" in shape.keywords ? blankOf(shape) : undefined;
}

/**
 * A value with what its form shows filled in: defaults, and blanks for the fields that must be present. It is the same
 * object if nothing was missing. Fields that the schema does not name are kept.
 */
export function completed(shape: Shape, given: unknown, depth = 0): unknown {
  if (depth > 64)
    throw new RangeError("The value of this <Form> nests more than 64 deep. Does its schema require itself?");
  let value = given;
  if (value === undefined) {
    value = "default" in shape.keywords ? shape.keywords.default : shape.required ? emptied(shape) : undefined;
  }
  const holder = shape.variantOf(value);
  if (shape.tag !== undefined && isRecord(value) && value[shape.tag] === undefined) {
    value = { ...value, [shape.tag]: shape.choices[0]?.value };
  }
  const isList = holder.kind === "array" || holder.kind === "tuple";
  if (isList ? !Array.isArray(value) : holder.kind !== "object" || !isRecord(value)) return value;
  for (const key of holder.kind === "array" ? Object.keys(value as unknown[]) : holder.keys) {
    const before = valueAt(value, [key]);
    const after = completed(holder.child(key) as Shape, before, depth + 1);
    if (!Object.is(after, before)) value = withValueAt(value, [key], after);
  }
  return value;
}
