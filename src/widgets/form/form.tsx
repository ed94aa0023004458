import {
  Box,
  type BoxProps,
  bindProp,
  type Child,
  computed,
  keyHandler,
  onMount,
  type Reactive,
  type ReadonlySignal,
  Row,
  read,
  Show,
  untracked,
  useLocale,
  type Widened,
} from "../../core.js";
import { Button } from "../button.js";
import { callRef } from "../call-ref.js";
import { Spinner } from "../controls/spinner.js";
import { claiming } from "../key-claims.js";
import { isLive, readList } from "../live-data.js";
import { controlFor } from "./choose-control.js";
import type { FieldOptions } from "./field-options.js";
import { ErrorText } from "./field-row.js";
import { Field } from "./fields.js";
import { FormContext } from "./form-context.js";
import { Members } from "./groups.js";
import { FormModel } from "./model.js";
import { labelFrom } from "./paths.js";
import { Shape } from "./shape.js";
import { type FormSchema, isSchema, jsonSchemaOf, readSchema } from "./standard-schema.js";
import { type FormStep, Steps } from "./steps.js";

export type { FormStep };

/** Drives a `Form` from outside. */
export interface FormControl {
  /** Does what the main button does: goes to the next step, or submits, unless there are errors to show. */
  submit(): Promise<void>;
  readonly valid: ReadonlySignal<boolean>;
  readonly submitting: ReadonlySignal<boolean>;
  /** The index of the step that shows. */
  readonly step: ReadonlySignal<number>;
}

/** The props of `Form`. Children replace the automatic layout. */
export interface FormProps<Value, Output, Wide extends boolean = false> extends BoxProps {
  /** The fields and their rules, as a Standard Schema such as one from zod. */
  schema: Widened<Wide, FormSchema<Output>>;
  /** Describes the fields, for a schema that gives no JSON Schema of its own. Defaults to the schema's own. */
  jsonSchema?: Widened<Wide, object>;
  /**
   * What is being edited. It may lack fields, and it holds what the user has entered even while that is not valid. By
   * default, it starts from the schema's defaults.
   */
  value?: Reactive<Value>;
  /** Called after the user changes the value. */
  onChange?: (value: Value) => unknown;
  /** Gets the schema's output for a valid value. If it throws or rejects, the form shows the message. */
  onSubmit?: (output: Output) => unknown;
  /** Adds a Cancel button. */
  onCancel?: () => unknown;
  /** The text of the main button. Defaults to "Submit". With false, the form has no buttons. */
  submitLabel?: string | false;
  /**
   * How to show some fields, by name. `*` stands for any index: `"hosts.*.port"`. By default, each is shown as the
   * schema describes it.
   */
  fields?: Readonly<Record<string, FieldOptions>>;
  /** Splits the form into pages. Each must be valid before the next opens. Defaults to one page. */
  steps?: Widened<Wide, readonly FormStep[]>;
  /** Leaves no empty row between fields. Defaults to false. */
  dense?: boolean;
  /** Gets an object with which the app can drive the form. */
  controlRef?: (control: FormControl) => void;
}

/** The errors that no field shows. */
function Leftovers({ form }: { form: FormModel }): Child {
  const messages = (): string[] => {
    const problems = form.attempted.value >= form.setup.steps() - 1 ? form.problems.value : [];
    const unplaced = problems.filter(({ slot }) => !slot);
    const named = unplaced.map(({ path, message }) => [...path.map(labelFrom), message].join(": "));
    return form.failure.value === undefined ? named : [...named, form.failure.value];
  };
  // The errors are scrolled into view when they appear, but not again at each key while the user corrects them.
  return (
    <Show when={() => messages().length > 0}>
      <Box marginTop={1} ref={(view) => view.scrollIntoView()}>
        {() => messages().map((message) => <ErrorText>{message}</ErrorText>)}
      </Box>
    </Show>
  );
}

/** Builds a control for each field of a schema, shows the errors beside them, and submits a valid value. */
export function Form<Value, Output>(all: FormProps<Value, Output, boolean>): Child {
  const { word } = useLocale();
  const { schema, jsonSchema, value, onChange, onSubmit, onCancel, submitLabel, ...more } = all;
  const { fields = {}, steps: givenSteps = [], dense, controlRef, autoFocus, children, ...props } = more;
  const validator = computed(() => readSchema(schema));
  const rootShape = computed(() => {
    const json = jsonSchemaOf(validator.value, read(jsonSchema));
    return new Shape(json, json);
  });
  const shape = (): Shape => rootShape.value;
  // A schema that cannot be used is reported before anything is built on it.
  const firstShape = untracked(shape);
  const steps = computed(() => readList(givenSteps));
  const form = new FormModel({
    schema: () => validator.value,
    shape,
    isLive: !isSchema(schema) || isLive(jsonSchema),
    value: bindProp<unknown>(value, undefined, onChange as (value: unknown) => unknown),
    steps: () => Math.max(1, steps.value.length),
    gap: dense ? 0 : 1,
    options: fields,
    onSubmit: onSubmit as (output: unknown) => unknown,
  });
  const unknown = Object.keys(fields).find((name) => !firstShape.knows(name.split(".")));
  if (unknown !== undefined && !form.setup.isLive)
    throw new TypeError(`The schema of this <Form> has no field "${unknown}".`);
  const submit = (): Promise<void> => form.advance();
  callRef(controlRef, { submit, valid: computed(() => form.isValid), submitting: form.submitting, step: form.step });
  onMount(() => read(autoFocus) && form.open(0));

  const page = (step: () => number, content: Child): Child => (
    <Box rowGap={form.setup.gap}>
      <FormContext.Provider value={{ form, step, indent: 0, disabled: () => read(props.disabled) === true }}>
        {content}
      </FormContext.Provider>
    </Box>
  );
  const acts = computed(() => onSubmit !== undefined || steps.value.length > 1);
  const hasSteps = computed(() => steps.value.length > 0);
  const isOneField = computed(() => controlFor(shape(), "") !== undefined);
  const rootKind = computed(() => shape().kind);
  const automatic = (): Child => {
    void rootKind.value;
    return isOneField.value ? <Field path={[]} shape={shape} /> : <Members Field={Field} path={[]} shape={shape} />;
  };
  const settled = (): void => {
    form.buttonWantsFocus.value = false;
  };
  const onKey = keyHandler({
    enter: claiming(
      () => acts.value,
      () => acts.value && submit(),
    ),
  });

  return (
    <Box {...props} defaults={{ kind: "Form", role: "form", onKey, ...props.defaults }}>
      <Show when={hasSteps}>
        <Steps steps={steps} form={form} page={page} />
      </Show>
      {page(() => 0, children ?? (() => !hasSteps.value && automatic()))}
      <Leftovers form={form} />
      <Show when={() => submitLabel !== false && (acts.value || onCancel !== undefined)}>
        <Row marginTop={1} columnGap={1} flexWrap="wrap">
          <Show when={acts}>
            <Button
              variant="primary"
              onPress={submit}
              autoFocus={form.buttonWantsFocus}
              onFocus={settled}
              onBlur={settled}
            >
              {() =>
                form.step.value < steps.value.length - 1
                  ? word("next", "Next")
                  : (submitLabel ?? word("submit", "Submit"))
              }
            </Button>
          </Show>
          {() =>
            form.step.value > 0 && (
              <Button onPress={() => form.open(form.step.value - 1)}>{() => word("back", "Back")}</Button>
            )
          }
          {onCancel && <Button onPress={onCancel}>{() => word("cancel", "Cancel")}</Button>}
          {() => form.submitting.value && <Spinner label={() => word("submitting", "Submitting")} />}
        </Row>
      </Show>
    </Box>
  );
}
