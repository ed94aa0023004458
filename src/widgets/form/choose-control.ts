import type { ControlName } from "./field-options.js";
import type { Keywords, Shape } from "./shape.js";

const MOST_RADIOS = 3;
const SECRET_NAME = /(password|passphrase|secret)[_-]?(confirm|confirmation|again|repeat|\d)?$/i;

/**
 * JSON Schema has no format for a time without a zone, so libraries give a pattern. It is recognised by testing it on
 * sample strings.
 */
function fits({ pattern }: Keywords, good: string, bad: string): boolean {
  try {
    return pattern !== undefined && new RegExp(pattern).test(good) && !new RegExp(pattern).test(bad);
  } catch {
    return false;
  }
}

const isSecret = ({ format, writeOnly }: Keywords, key: string): boolean =>
  format === "password" || writeOnly === true || SECRET_NAME.test(key);

function stringControl(keywords: Keywords): ControlName {
  const { format } = keywords;
  if (format === "date" || format === "color" || format === "textarea") return format;
  if (fits(keywords, "2000-01-31T23:59", "2000-01-31T23:60")) return "datetime";
  return fits(keywords, "23:59", "23:60") ? "time" : "text";
}

/** The control for a part of a schema, or undefined if it is a group of other fields. */
export function controlFor(shape: Shape, key: string): ControlName | undefined {
  const { kind, keywords, choices } = shape;
  // A field whose type the schema leaves open would otherwise show as JSON.
  const mayBeText = kind === "string" || (kind === "json" && keywords.type !== "object");
  if (mayBeText && isSecret(keywords, key)) return "password";
  if (kind === "string") return stringControl(keywords);
  if (kind === "number") return "stepper";
  if (kind === "boolean") return "toggle";
  if (keywords.const === true) return "checkbox";
  if (kind === "json") return "json";
  if (kind === "choice" || kind === "constant") {
    return choices.length <= MOST_RADIOS && !canBeNone(shape) ? "radio" : "select";
  }
  const item = kind === "array" ? shape.child("0") : undefined;
  return item?.kind === "choice" ? "select" : item?.keywords.format === "date" ? "date" : undefined;
}

export const canBeNone = (shape: Shape): boolean =>
  shape.nullable || (!shape.required && !("default" in shape.keywords));

/** The limits and the step of a number. Limits that only mean "any safe integer" are left out. */
export function rangeIn({
  type,
  minimum,
  maximum,
  exclusiveMinimum,
  exclusiveMaximum,
  multipleOf,
}: Keywords): Record<"min" | "max" | "step", number | undefined> {
  const step = multipleOf ?? ([type].flat().includes("integer") ? 1 : undefined);
  const inside = (limit: number | undefined, way: 1 | -1): number | undefined =>
    limit === undefined || step === undefined ? limit : limit + way * step;
  // A control counts its steps from its least value, and a schema from zero.
  const onStep = (limit: number | undefined, round: (steps: number) => number): number | undefined => {
    if (limit === undefined || Math.abs(limit) >= Number.MAX_SAFE_INTEGER) return undefined;
    return step === undefined ? limit : Number((round(Number((limit / step).toPrecision(15))) * step).toPrecision(15));
  };
  const min = minimum === undefined ? inside(onStep(exclusiveMinimum, Math.floor), 1) : onStep(minimum, Math.ceil);
  const max = maximum === undefined ? inside(onStep(exclusiveMaximum, Math.ceil), -1) : onStep(maximum, Math.floor);
  return { min, max, step };
}
