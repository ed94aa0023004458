import {
  bindProp,
  type Child,
  keyHandler,
  type Reactive,
  read,
  signal,
  Text,
  useLocale,
  useTimeout,
  type View,
} from "../../core.js";
import { numberText, parseNumber, withoutMarks } from "../numbers.js";
import { pressing } from "../press.js";
import { type RangeProps, rangeOf } from "./range.js";
import { TypedValue, type TypedValueProps } from "./typed-value.js";

/** The props of `Stepper`. It has no limits unless it is given some. */
export interface StepperProps extends TypedValueProps, RangeProps {
  /** The number in the field. The field starts empty by default. */
  value?: Reactive<number | undefined>;
  /** Called after the user changes the value. */
  onChange?: (value: number) => unknown;
}

const FIRST_REPEAT_MS = 400;
const REPEAT_MS = 60;

/** A button that acts when it is pressed, and over and over while it is held. */
function Nudge(props: { sign: string; label: () => string; atLimit: () => boolean; act: () => void }): Child {
  const repeats = signal<number | undefined>(undefined);
  const stop = (): void => {
    repeats.value = undefined;
  };
  const act = (): void => {
    props.act();
    repeats.value = props.atLimit() ? undefined : (repeats.value ?? -1) + 1;
  };
  useTimeout(act, () => (repeats.value === undefined ? undefined : repeats.value === 0 ? FIRST_REPEAT_MS : REPEAT_MS));
  return (
    <Text
      role="button"
      label={props.label}
      paddingX={1}
      flexShrink={0}
      cursor="pointer"
      bold
      color={() => (props.atLimit() ? "muted" : "accent")}
      hoverStyle={{ background: "hover" }}
      defaults={{
        onPointerDown(event) {
          if (event.button !== "primary") return;
          (event.currentTarget.parent as View).focus();
          pressing(act)(event);
        },
        onPointerUp: stop,
        onPointerLeave: stop,
      }}
    >
      {props.sign}
    </Text>
  );
}

/** A number that is typed, or moved a step at a time. */
export function Stepper({ value, onChange, min, max, step, ...props }: StepperProps): Child {
  const locale = useLocale();
  const range = rangeOf({ min, max, step }, "Stepper", [-Infinity, Infinity]);
  const held = bindProp<number | undefined>(value, undefined, (next) => onChange?.(next as number));
  const move = (count: number) => (): void => {
    held.value = Number.isFinite(held.value) ? range.value.move(held.value as number, count) : range.value.limit(0);
  };
  /** Any number in range may be typed, but where the steps are whole, so is the value. */
  const repair = (text: string): number | undefined => {
    const number = parseNumber(text, locale);
    if (number === undefined) return undefined;
    return range.value.limit(read(step) !== undefined && range.value.decimals === 0 ? Math.round(number) + 0 : number);
  };
  const format = (number: number | undefined): string => {
    // A form keeps text that is not valid as the value.
    if (typeof number !== "number") return String(number ?? "");
    return Number.isNaN(number) ? "" : withoutMarks(numberText(number, locale));
  };
  const digits = (): number => {
    const { min: low, max: high, decimals } = range.value;
    const longest = Math.max(low.toFixed(decimals).length, high.toFixed(decimals).length);
    return Math.min(10, longest);
  };
  return (
    <TypedValue
      {...props}
      disabled={() => range.value.isEmpty || read(props.disabled ?? props.defaults?.disabled)}
      value={held}
      format={format}
      parse={(text) => (repair(text) === parseNumber(text, locale) ? repair(text) : undefined)}
      repair={repair}
      keys={keyHandler({ up: move(1), down: move(-1), pageup: move(10), pagedown: move(-10) })}
      defaults={{
        kind: "Stepper",
        role: "spinbutton",
        paddingInlineEnd: 0,
        width: "max-content",
        maxWidth: "100%",
        ...props.defaults,
      }}
      columns={() => digits() + 1}
      after={[
        <Nudge
          sign="−"
          label={() => locale.word("decrease", "Decrease")}
          act={move(-1)}
          atLimit={() => (held.value ?? NaN) <= range.value.min}
        />,
        <Nudge
          sign="+"
          label={() => locale.word("increase", "Increase")}
          act={move(1)}
          atLimit={() => (held.value ?? NaN) >= range.value.max}
        />,
      ]}
    />
  );
}
