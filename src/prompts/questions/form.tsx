import { type Locale, signal } from "../../core.js";
import { DEFAULT_LOCALE } from "../../view/locale/locale.js";
import { completed } from "../../widgets/form/blanks.js";
import { controlFor } from "../../widgets/form/choose-control.js";
import type { FieldOptions } from "../../widgets/form/field-options.js";
import { Form } from "../../widgets/form/form.js";
import { labelFrom, type Path, valueAt, withValueAt } from "../../widgets/form/paths.js";
import { Shape } from "../../widgets/form/shape.js";
import { type FormSchema, jsonSchemaOf } from "../../widgets/form/standard-schema.js";
import { parseNumber } from "../../widgets/numbers.js";
import type { Host } from "../host.js";
import { ask, checkOptions, Refusal, refused, unanswered, type Validate } from "./ask.js";
import { choiceNamed, choicesNamed } from "./choices.js";
import { parseBoolean } from "./confirm.js";
import { MASK, SUBMIT } from "./text.js";

/** The options of `form`. */
export interface FormOptions<Output> {
  /** The heading. */
  message: string;
  /** A Standard Schema, such as one from zod. It decides the fields, and the answer is its output. */
  schema: FormSchema<Output>;
  /** For a schema that gives no JSON Schema of its own. */
  jsonSchema?: object;
  /** Values that the fields start with, in place of the schema's defaults. */
  default?: NoInfer<Partial<Output>>;
  /** How to show some fields, by name, as for `Form`. What is left out comes from the schema. */
  fields?: Readonly<Record<string, FieldOptions>>;
  /** Checks the whole answer, after the schema has. Every answer is accepted by default. */
  validate?: Validate<NoInfer<Output>>;
}

type Fields = NonNullable<FormOptions<unknown>["fields"]>;

/** A part of the answer that takes one piped line, and one entry of the summary. */
interface Leaf {
  readonly path: Path;
  readonly shape: Shape;
  readonly label: string;
  readonly isSecret: boolean;
}

/** The fields that the user sees, in order. `value` is read as it goes, since a union's tag decides the fields after it. */
function* leavesOf(shape: Shape, fields: Fields, value: () => unknown, path: Path = []): Generator<Leaf> {
  const own = fields[path.join(".")];
  if (own?.hidden === true || own?.disabled === true) return;
  const key = path.at(-1) ?? "";
  if (shape.kind !== "object" && shape.kind !== "union") {
    const isSecret = (own?.control ?? shape.keywords.control ?? controlFor(shape, key)) === "password";
    yield { path, shape, isSecret, label: own?.label ?? shape.keywords.title ?? path.map(labelFrom).join(" ") };
    return;
  }
  // A schema may refer to itself, so an optional object is entered only where it has a value.
  if (!shape.required && valueAt(value(), path) === undefined && !("default" in shape.keywords)) return;
  const { tag, choices } = shape;
  if (tag !== undefined) {
    const tagShape = new Shape({ enum: choices.map((choice) => choice.value) }, {});
    yield* leavesOf(tagShape, fields, value, [...path, tag]);
  }
  const holder = shape.variantOf(valueAt(value(), path));
  for (const name of holder.keys) {
    if (name !== tag) yield* leavesOf(holder.child(name) as Shape, fields, value, [...path, name]);
  }
}

function parseLeaf(shape: Shape, line: string): unknown {
  if (shape.kind === "string") return line;
  if (shape.kind === "number") return parseNumber(line, DEFAULT_LOCALE) ?? new Refusal("Enter a number.");
  if (shape.kind === "boolean" || shape.keywords.const === true) return parseBoolean(line);
  if (shape.choices.length > 0) {
    const choice = choiceNamed(shape.choices, line);
    return choice instanceof Refusal ? choice : choice.value;
  }
  const item = shape.kind === "array" && !line.trimStart().startsWith("[") ? shape.child("0") : undefined;
  if (item?.kind === "choice") {
    const named = choicesNamed(item.choices, line);
    return named instanceof Refusal ? named : named.map(({ value }) => value);
  }
  if (item?.kind === "string" || item?.kind === "number") {
    const items = line.split(",").flatMap((part) => (part.trim() === "" ? [] : [parseLeaf(item, part.trim())]));
    return items.find((each) => each instanceof Refusal) ?? items;
  }
  try {
    return JSON.parse(line);
  } catch {
    return new Refusal("Enter JSON.");
  }
}

/** With nobody to ask, each field takes a line, or else its default. */
async function readFields<Output>(host: Host, options: FormOptions<Output>, root: Shape): Promise<Output | Refusal> {
  const { message, schema, fields = {} } = options;
  let value: unknown = options.default;
  for (const { path, shape, label } of leavesOf(root, fields, () => value)) {
    const name = label ? `${message}: ${label}` : message;
    const line = await host.readLine();
    const hasDefault = valueAt(value, path) !== undefined || "default" in shape.keywords;
    if (!line && (hasDefault || !shape.required || shape.nullable)) continue;
    if (line === undefined) throw unanswered(name);
    const answer = parseLeaf(shape, line);
    if (answer instanceof Refusal) throw refused(name, answer.message);
    value = withValueAt(value, path, answer);
  }
  const result = await schema["~standard"].validate(completed(root, value));
  if (!result.issues) return result.value;
  const { path = [], message: problem = "" } = result.issues[0] ?? {};
  const names = path.map((segment) => labelFrom(String(typeof segment === "object" ? segment.key : segment)));
  return new Refusal([...names, problem].join(": "));
}

/** A value in a summary. The items of a list of objects are only counted, since they may hold passwords. */
function shown({ shape, isSecret }: Leaf, value: unknown, { word }: Locale): string {
  if (isSecret) return MASK;
  if (typeof value === "boolean") return value ? word("yes", "Yes") : word("no", "No");
  if (Array.isArray(value))
    return value.some((item) => item instanceof Object) ? `[${value.length}]` : value.join(", ");
  return value instanceof Object
    ? "…"
    : (shape.choices.find((choice) => choice.value === value)?.label ?? String(value));
}

export async function askForm<Output>(host: Host, options: FormOptions<Output>): Promise<Output> {
  const common = { message: options?.message, validate: options?.validate };
  checkOptions("form", common);
  const { message, schema, fields = {} } = options;
  const jsonSchema = jsonSchemaOf(schema, options.jsonSchema);
  const root = new Shape(jsonSchema, jsonSchema);

  return ask<Output>(host, {
    kind: "form",
    options: common,
    hints: () => [["tab", "next field"], SUBMIT],
    read: () => readFields(host, options, root),
    format: (answer, locale) =>
      [...leavesOf(root, fields, () => answer)]
        .flatMap((leaf) => {
          const value = valueAt(answer, leaf.path) ?? "";
          const text = value === "" ? "" : shown(leaf, value, locale);
          return text === "" ? [] : [leaf.label, text].filter(Boolean).join(": ");
        })
        .join(" · "),
    control: ({ submit, problem, previous }) => (
      <Form
        label={message}
        schema={schema}
        jsonSchema={jsonSchema}
        value={signal<unknown>(previous ?? options.default)}
        fields={fields}
        dense
        maxWidth={72}
        submitLabel={false}
        onChange={() => (problem.value = undefined)}
        onSubmit={submit}
      />
    ),
  });
}
