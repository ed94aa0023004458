import {
  binding,
  type Child,
  computed,
  type Signal,
  signal,
  untracked,
  useLocale,
  type ViewProps,
} from "../../core.js";
import { Checkbox, Toggle } from "../controls/checkbox.js";
import { ColorPicker } from "../controls/color-picker.js";
import { DatePicker } from "../controls/date-picker.js";
import { RadioGroup } from "../controls/radio-group.js";
import { Select } from "../controls/select.js";
import { Slider } from "../controls/slider.js";
import { Stepper } from "../controls/stepper.js";
import { TextArea } from "../input/text-area.js";
import { TextInput } from "../input/text-input.js";
import { parseNumber } from "../numbers.js";
import { emptied } from "./blanks.js";
import { canBeNone, rangeIn } from "./choose-control.js";
import { CONTROL_NAMES, type ControlName } from "./field-options.js";
import type { Shape } from "./shape.js";

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** A value as JSON text. What was typed stays as it was typed, for as long as the value is the one that it gave. */
function asJson(value: Signal<unknown>, write: (next: unknown) => void): Signal<string> {
  const typed = signal<{ text: string; gave: unknown } | undefined>(undefined);
  return binding(
    () =>
      typed.value && typed.value.gave === value.value
        ? typed.value.text
        : (JSON.stringify(value.value, undefined, 2) ?? ""),
    (text) => {
      write(parseJson(text));
      typed.value = { text, gave: value.value };
    },
  );
}

export interface ControlProps extends ViewProps {
  name: ControlName;
  shape: () => Shape;
  value: Signal<unknown>;
  placeholder: string | undefined;
}

/** A built-in control on a field's value. Text that is not valid goes into the value as it is, for the schema to judge. */
export function Control({ name, shape, value, placeholder, ...props }: ControlProps): Child {
  const locale = useLocale();
  const write = (next: unknown): void => {
    value.value = next === "" ? emptied(shape()) : next;
  };
  const text = binding(() => String(value.value ?? ""), write);
  const list = (): never[] => (Array.isArray(value.value) ? (value.value as never[]) : []);
  const typed = { ...props, placeholder };
  const limit = (which: "min" | "max" | "step") => () => rangeIn(shape().keywords)[which];
  const range = { min: limit("min"), max: limit("max"), step: limit("step") };
  switch (name) {
    case "text":
    case "password":
      return <TextInput {...typed} value={text} password={name === "password"} />;
    case "textarea":
      return <TextArea {...typed} wrap value={text} rows={3} maxRows={8} />;
    case "json":
      return (
        <TextArea
          {...typed}
          wrap
          placeholder={placeholder ?? (() => locale.word("json", "JSON"))}
          value={asJson(value, write)}
          rows={1}
          maxRows={8}
        />
      );
    case "color":
      return <ColorPicker {...typed} value={text} onInvalid={write} />;
    case "date":
    case "time":
    case "datetime":
      if (untracked(shape).kind !== "array")
        return <DatePicker {...typed} mode={name} value={text} onInvalid={write} />;
      return <DatePicker {...typed} multiple value={list} onChange={write} onInvalid={(bad) => write([bad])} />;
    case "stepper": {
      const onInvalid = (bad: string): void => write(parseNumber(bad, locale) ?? bad.trim());
      return <Stepper {...typed} {...range} value={value as Signal<number>} onInvalid={onInvalid} />;
    }
    case "slider":
      return <Slider {...props} {...range} value={value as Signal<number>} />;
    case "checkbox":
    case "toggle":
      return (name === "toggle" ? Toggle : Checkbox)({ ...props, value: () => value.value === true, onChange: write });
    case "radio":
      return (
        <RadioGroup {...props} flexDirection="row" flexWrap="wrap" options={() => shape().choices} value={value} />
      );
    case "select": {
      const many = () => shape().child("0")?.choices ?? [];
      if (untracked(shape).kind === "array")
        return <Select {...typed} multiple options={many} value={list} onChange={write} />;
      const none = computed(() => ({ value: undefined, label: locale.word("none", "None") }));
      const options = () => (canBeNone(shape()) ? [none.value, ...shape().choices] : shape().choices);
      return (
        <Select
          {...typed}
          options={options}
          value={() => value.value}
          onChange={(next) => (value.value = next ?? emptied(shape()))}
        />
      );
    }
    default:
      throw new TypeError(`Unknown control "${name}" for ${props.label}: expected ${CONTROL_NAMES.join(", ")}.`);
  }
}
