import {
  Box,
  binding,
  bindProp,
  type Child,
  computed,
  effect,
  For,
  keyHandler,
  type Reactive,
  Row,
  read,
  Text,
  type ViewProps,
} from "../../core.js";
import { mirrorKeys } from "../direction.js";
import { pressing } from "../press.js";
import { BARE_CONTROL, trackFocus } from "./look.js";
import { Mark } from "./mark.js";
import { choicesOf, followChoices, type Option } from "./options.js";

/** The props of `RadioGroup`. */
export interface RadioGroupProps<T> extends ViewProps {
  /** The choices. Each is a value with a label, or a string or a number that is both. */
  options: Reactive<readonly Option<T>[]>;
  /** The value of the chosen option. None is chosen by default. */
  value?: Reactive<T | undefined>;
  /** Called after the user changes the value, and when its option goes and a neighbour takes over. */
  onChange?: (value: T) => unknown;
}

/** One choice among a few, all visible. It is a column, unless `flexDirection="row"`. */
export function RadioGroup<T>({ options, value, onChange, ...props }: RadioGroupProps<T>): Child {
  const choices = choicesOf(options, "RadioGroup");
  const chosen = bindProp<T | undefined>(value, undefined, (next) => onChange?.(next as T));
  followChoices(
    choices,
    false,
    () => [chosen.value as T],
    ([carried]) => {
      chosen.value = carried;
    },
  );
  const index = binding(
    () => choices.value.findIndex((choice) => Object.is(choice.value, chosen.value)),
    (next) => {
      const choice = choices.value[next];
      if (choice) chosen.value = choice.value;
    },
  );
  const enabled = computed(() => choices.value.flatMap((choice, at) => (choice.disabled ? [] : [at])));
  /** Where focus shows: on the chosen option or, if none is chosen or that one is disabled, on the one that Space would choose. */
  const current = computed(() => enabled.value.find((at) => at >= index.value) ?? enabled.value.at(-1));
  const [focused, focusHandlers] = trackFocus();
  const choose = (at: number | undefined): void => {
    index.value = at ?? -1;
  };
  const onKey = keyHandler(
    mirrorKeys({
      "down right": () => choose(enabled.value.find((at) => at > index.value) ?? enabled.value[0]),
      "up left": () => choose(enabled.value.findLast((at) => at < index.value) ?? enabled.value.at(-1)),
      home: () => choose(enabled.value[0]),
      end: () => choose(enabled.value.at(-1)),
      space: () => choose(current.value),
    }),
  );
  return (
    <Box
      {...props}
      defaults={{
        kind: "RadioGroup",
        role: "radiogroup",
        valueText: () => choices.value[index.value]?.label,
        focusable: true,
        columnGap: 2,
        flexWrap: () => (read(props.flexDirection)?.startsWith("row") ? "wrap" : undefined),
        disabledStyle: BARE_CONTROL.disabledStyle,
        onKey,
        ...focusHandlers,
        ...props.defaults,
      }}
    >
      <For each={choices} key={(choice) => choice.value}>
        {(choice, at) => {
          const lit =
            <V,>(style: V) =>
            (): V | undefined =>
              focused.value && current.value === at.value ? style : undefined;
          return (
            <Row
              role="radio"
              ref={(view) => effect(() => focused.value && current.value === at.value && view.scrollIntoView())}
              label={() => choice.value.label}
              checked={() => index.value === at.value}
              disabled={() => choice.value.disabled}
              defaults={{
                ...BARE_CONTROL,
                focusable: false,
                gap: 1,
                color: lit("accent"),
                bold: lit(true),
                underline: lit(true),
                onClick: pressing(() => choose(at.value)),
              }}
            >
              <Mark on={() => index.value === at.value} signs={["( )", "(●)"]} />
              <Text>{() => choice.value.label}</Text>
            </Row>
          );
        }}
      </For>
    </Box>
  );
}
