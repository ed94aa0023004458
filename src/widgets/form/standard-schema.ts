import { type Reactive, read } from "../../core.js";

type Segment = PropertyKey | { readonly key: PropertyKey };

export type Validation<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path?: readonly Segment[] | undefined }[] };

/** The part of Standard Schema, and of Standard JSON Schema, that a form uses. A zod schema is one. */
export interface FormSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => Validation<Output> | Promise<Validation<Output>>;
    readonly jsonSchema?: { readonly input: (options: { readonly target: string }) => Record<string, unknown> };
  };
}

/** Whether a prop is the schema itself. Some libraries' schemas are functions, which must not be taken for live props. */
export const isSchema = (prop: Reactive<FormSchema>): prop is FormSchema => "~standard" in Object(prop);

export const readSchema = (prop: Reactive<FormSchema>): FormSchema => (isSchema(prop) ? prop : read(prop));

/** The JSON Schema of what a schema takes in, which is what a form edits. */
export function jsonSchemaOf(schema: FormSchema, given: object | undefined): object {
  const standard = schema?.["~standard"];
  if (typeof standard?.validate !== "function") {
    throw new TypeError("Invalid schema on <Form>: expected a Standard Schema, such as one from zod.");
  }
  if (given) return given;
  if (!standard.jsonSchema) {
    throw new TypeError("The schema of this <Form> gives no JSON Schema. Pass one as the jsonSchema prop.");
  }
  let failure: unknown;
  // A library throws for a target that it does not know.
  for (const target of ["draft-2020-12", "draft-07"]) {
    try {
      return standard.jsonSchema.input({ target });
    } catch (error) {
      failure ??= error;
    }
  }
  const reason = failure instanceof Error ? failure.message : String(failure);
  throw new TypeError(`<Form> cannot use this schema: ${reason}. Use a JSON type, or pass the jsonSchema prop.`, {
    cause: failure,
  });
}
