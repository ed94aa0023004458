import {
  Box,
  binding,
  type Child,
  computed,
  For,
  onCleanup,
  Row,
  read,
  Show,
  type Signal,
  signal,
  Text,
  untracked,
  useLocale,
  type View,
} from "../../core.js";
import { Button } from "../button.js";
import { Checkbox } from "../controls/checkbox.js";
import { Select } from "../controls/select.js";
import { lastKnown } from "../live-data.js";
import { numberText } from "../numbers.js";
import { part } from "../part.js";
import { blankOf, completed, emptied } from "./blanks.js";
import { canBeNone } from "./choose-control.js";
import type { FieldOptions } from "./field-options.js";
import { ErrorText, messageFor } from "./field-row.js";
import type { FieldProps, Part } from "./fields.js";
import { FormContext, useFormContext } from "./form-context.js";
import type { Slot } from "./model.js";
import { followFocusedItem } from "./moving-items.js";
import { isRecord, labelFrom, valueAt } from "./paths.js";
import type { Shape } from "./shape.js";

const INDENT = 2;

/** A group holds fields and a field may be a group. Groups are given `Field`, so that the two files make no circle. */
interface Container extends Part {
  readonly Field: (props: FieldProps) => Child;
}

const Items = /* @__PURE__ */ part(function Items({ path, shape, Field }: Container): Child {
  const locale = useLocale();
  const removal = (position: number): string => `Remove ${numberText(position, locale)}`;
  const { form, disabled } = useFormContext();
  const list = form.field(path);
  const item = lastKnown(() => shape().child("0"));
  const items = (): unknown[] => (Array.isArray(list.value) ? list.value : []);
  const indexes = computed(() => items().map((_, index) => index));
  followFocusedItem(form, path, items);
  const adderWantsFocus = signal(false);
  const remove = (index: number): void => {
    // Rows are keyed by index, so removing any item unmounts the last row. If that row has focus, the add button takes
    // it.
    adderWantsFocus.value = index === items().length - 1;
    list.value = items().toSpliced(index, 1);
  };
  const add = (): void => {
    const at = items().length;
    list.value = [...items(), completed(item(), undefined)];
    form.focusWithin([...path, String(at)]);
  };
  return [
    <For each={indexes}>
      {(index) => (
        <Field
          path={[...path, String(index)]}
          shape={item}
          label={`${untracked(item).keywords.title ?? ""} ${index + 1}`.trim()}
          action={
            <Button
              variant="quiet"
              label={() => locale.word("removeItem", removal)(index + 1)}
              disabled={disabled}
              onPress={() => remove(index)}
            >
              ✕
            </Button>
          }
        />
      )}
    </For>,
    <Button
      variant="quiet"
      disabled={() => disabled() || items().length >= (shape().keywords.maxItems ?? Infinity)}
      onPress={add}
      autoFocus={adderWantsFocus}
      onFocus={() => {
        adderWantsFocus.value = false;
      }}
    >
      {() => `+ ${locale.word("addItem", "Add")}`}
    </Button>,
  ];
});

const Variant = /* @__PURE__ */ part(function Variant({ path, shape, Field }: Container): Child {
  const context = useFormContext();
  const whole = context.form.field(path);
  const tag = untracked(shape).tag as string;
  const variant = computed(() => shape().variantOf(whole.value));
  const tagShape = lastKnown(() => variant.value.child(tag));
  const chosen = computed(() => tagShape().keywords.const);
  /** What was entered under any variant, so that looking at another loses nothing. */
  let entered: Record<string, unknown> = {};
  const tagged: Signal<unknown> = binding(
    () => valueAt(whole.value, [tag]),
    (next) => {
      entered = { ...entered, ...(isRecord(whole.value) && whole.value), [tag]: next };
      const { keys } = shape().variantOf(entered);
      whole.value = Object.fromEntries(Object.entries(entered).filter(([key]) => keys.includes(key)));
    },
  );
  const control: FieldOptions["control"] = (_, props) => (
    <Select {...props} options={() => shape().choices} value={tagged} />
  );
  return [
    <Field path={[...path, tag]} shape={tagShape} control={control} label={labelFrom(tag)} />,
    <For each={() => [chosen.value]}>
      {() => <Members Field={Field} path={path} shape={() => variant.value} except={tag} />}
    </For>,
  ];
});

/** The fields inside an object, a tuple, a union or an array. */
export const Members = /* @__PURE__ */ part(function Members({
  path,
  shape,
  except,
  Field,
}: Container & { except?: string }): Child {
  const { kind } = untracked(shape);
  if (kind === "array") return <Items Field={Field} path={path} shape={shape} />;
  if (kind === "union") return <Variant Field={Field} path={path} shape={shape} />;
  const shows = (key: string): boolean => {
    const child = shape().child(key) as Shape;
    const isFixed = child.kind === "constant" && child.required && child.keywords.const !== true;
    return !isFixed && key !== except;
  };
  const member = (key: string): Child => {
    const child = lastKnown(() => shape().child(key));
    const label = kind === "tuple" ? (untracked(child).keywords.title ?? String(Number(key) + 1)) : undefined;
    return <Field path={[...path, key]} shape={child} label={label} />;
  };
  return <For each={() => shape().keys.filter(shows)}>{member}</For>;
});

interface GroupProps extends Omit<FieldProps, "control" | "description">, Container {
  description: () => string | undefined;
}

/** A heading with fields under it. One that may be left out has a box to tick. */
export const Group = /* @__PURE__ */ part(function Group({
  path,
  shape,
  label,
  description,
  action,
  Field,
  ...props
}: GroupProps): Child {
  const context = useFormContext();
  const { form, step } = context;
  const value = form.field(path);
  let box: View;
  const slot: Slot = {
    path,
    step,
    labelWidth: 0,
    takesFocus: () => false,
    visit: () => box.scrollIntoView(),
    top: () => box.bounds.y,
  };
  onCleanup(form.register(slot));
  const error = computed(() => (form.attempted.value >= step() ? messageFor(form.problems.value, slot) : undefined));
  // An array that is left out is as good as empty, but an object has fields that would then be required.
  const optional = canBeNone(untracked(shape)) && untracked(shape).kind !== "array";
  const disabled = (): boolean => context.disabled() || read(props.disabled) === true;
  let last = blankOf(untracked(shape));
  const present = binding(
    () => (value.value ?? undefined) !== undefined,
    (on) => {
      last = value.value ?? last;
      value.value = on ? last : emptied(shape());
    },
  );
  return (
    <Box
      {...props}
      defaults={{
        kind: "FormField",
        role: "group",
        label,
        marginTop: context.indent === 0 ? 1 - form.setup.gap : 0,
        ref(view) {
          box = view;
        },
      }}
    >
      <Row columnGap={2} flexWrap="wrap">
        {optional ? (
          <Checkbox value={present} bold disabled={disabled}>
            {label}
          </Checkbox>
        ) : (
          label !== "" && <Text bold>{label}</Text>
        )}
        {action}
        {() =>
          error.value ? (
            <ErrorText>{error.value}</ErrorText>
          ) : (
            description() && <Text color="muted">{description()}</Text>
          )
        }
      </Row>
      <Box paddingInlineStart={INDENT} rowGap={form.setup.gap}>
        <FormContext.Provider value={{ ...context, indent: context.indent + INDENT, disabled }}>
          <Show when={optional ? present : true}>
            <Members Field={Field} path={path} shape={shape} />
          </Show>
        </FormContext.Provider>
      </Box>
    </Box>
  );
});
