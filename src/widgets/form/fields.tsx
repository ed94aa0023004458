import { type Child, computed, read, Show, untracked, type ViewProps } from "../../core.js";
import { lastKnown } from "../live-data.js";
import { part } from "../part.js";
import { canBeNone, controlFor } from "./choose-control.js";
import { Control } from "./controls.js";
import type { ControlName, FieldOptions } from "./field-options.js";
import { FieldRow } from "./field-row.js";
import { useFormContext } from "./form-context.js";
import { Group } from "./groups.js";
import { labelFrom, type Path } from "./paths.js";
import type { Shape } from "./shape.js";

export interface Part {
  readonly path: Path;
  readonly shape: () => Shape;
}

export interface FieldProps extends Part, FieldOptions, Omit<ViewProps, "label" | "disabled"> {
  action?: Child;
}

/** One part of a form's value: a row with a control, or a group of others. */
export const Field = /* @__PURE__ */ part(function Field(props: FieldProps): Child {
  const outline = computed(() => outlineOf(props.shape(), props.path.at(-1) ?? ""));
  return () => {
    void outline.value;
    return <FieldViews {...props} />;
  };
});

/**
 * The parts of a schema that decide which views a field has. Any other change of the schema updates the views in place.
 */
function outlineOf(shape: Shape, key: string): string {
  const { title, examples, control } = shape.keywords;
  return JSON.stringify([
    shape.kind,
    shape.tag,
    canBeNone(shape),
    control ?? controlFor(shape, key),
    title,
    String(examples?.[0]),
  ]);
}

const FieldViews = /* @__PURE__ */ part(function FieldViews({ path, shape, ...own }: FieldProps): Child {
  const context = useFormContext();
  const { keywords } = untracked(shape);
  const key = path.at(-1) ?? "";
  const given = Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined));
  const {
    label = keywords.title ?? labelFrom(key),
    description: ownDescription,
    placeholder = keywords.examples?.[0]?.toString(),
    control = (keywords.control as ControlName | undefined) ?? controlFor(untracked(shape), key),
    disabled: off = () => shape().keywords.readOnly === true,
    hidden = false,
    ...rest
  }: Omit<FieldProps, keyof Part> = { ...context.form.optionsFor(path), ...given };
  const disabled = (): boolean => context.disabled() || read(off) === true;
  const description = (): string | undefined => ownDescription ?? shape().keywords.description;
  const props = { ...rest, path, label, description, disabled };
  const value = context.form.field(path);
  const make = (extra: ViewProps): Child =>
    typeof control === "function" ? (
      untracked(() => control(value, extra))
    ) : (
      <Control {...extra} {...{ shape, value, placeholder }} name={control as ControlName} />
    );
  return (
    <Show when={() => !read(hidden)}>
      {control ? (
        <FieldRow {...props} context={context} value={value} control={make} secret={control === "password"} />
      ) : (
        <Group {...props} shape={shape} Field={Field} />
      )}
    </Show>
  );
});

/** The props of `FormField`. */
export interface FormFieldProps extends FieldOptions, Omit<ViewProps, "label" | "disabled"> {
  /** The field's key, with dots between those of nested fields. An array of keys allows a dot in one. */
  name: string | readonly string[];
}

/** One field, or one group, of the form around it. Use it to lay a form out yourself. */
export function FormField({ name, ...props }: FormFieldProps): Child {
  const { form } = useFormContext();
  const path = typeof name === "string" ? name.split(".") : name;
  const found = computed(() => form.setup.shape().at(path, form.value.value));
  if (!found.peek() && !form.setup.isLive)
    throw new TypeError(`The schema of this <Form> has no field "${path.join(".")}".`);
  return (
    <Show when={() => found.value !== undefined}>
      <Field {...props} path={path} shape={lastKnown(() => found.value)} />
    </Show>
  );
}
