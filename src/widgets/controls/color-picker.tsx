import {
  Box,
  bindMapped,
  bindProp,
  type Child,
  computed,
  For,
  graphemes,
  keyHandler,
  type Reactive,
  Row,
  Show,
  type Signal,
  Text,
  untracked,
  useApp,
  useLocale,
  type ViewProps,
  type Widened,
} from "../../core.js";
import { mirrorKeys } from "../direction.js";
import { isLive, readList } from "../live-data.js";
import { numberText, percentText } from "../numbers.js";
import { pressing } from "../press.js";
import { defaultSwatches, type Hsl, parseHex, SWATCH_COLUMNS, toHex, toHsl } from "./colors.js";
import { Dropdown, openingKeys, useExpanded } from "./dropdown.js";
import { trackFocus } from "./look.js";
import { Slider } from "./slider.js";
import { TypedValue, type TypedValueProps } from "./typed-value.js";

/** The props of `ColorPicker`. */
export interface ColorPickerProps<Wide extends boolean = false> extends TypedValueProps {
  /** The colour, as `#rrggbb`. Defaults to an empty string. */
  value?: Reactive<string | undefined>;
  /** Called after the user changes the value. */
  onChange?: (color: string) => unknown;
  /** The colours to offer ready-made, in hex. Defaults to a built-in palette. */
  swatches?: Widened<Wide, readonly string[]>;
  /** Shows the swatches and sliders themselves, in place of a field that opens them. Defaults to false. */
  inline?: boolean;
}

interface SwatchesProps extends Pick<ViewProps, "autoFocus"> {
  colors: () => readonly string[];
  value: Signal<string>;
}

function Swatches({ colors, value, autoFocus }: SwatchesProps): Child {
  const { word } = useLocale();
  const index = (): number => colors().indexOf(parseHex(value.value) ?? "");
  const [focused, focusHandlers] = trackFocus();
  const move = (by: number) => (): void => {
    value.value = colors()[index() < 0 ? 0 : index() + by] ?? value.value;
  };
  const sign = (color: string): string => {
    const at = colors().indexOf(color);
    const dot = index() === at ? "●" : " ";
    return focused.value && Math.max(0, index()) === at ? `[${dot}]` : ` ${dot} `;
  };
  const onKey = keyHandler(
    mirrorKeys({ left: move(-1), right: move(1), up: move(-SWATCH_COLUMNS), down: move(SWATCH_COLUMNS) }),
  );
  return (
    <Row
      role="radiogroup"
      label={() => word("swatches", "Swatches")}
      focusable
      autoFocus={autoFocus}
      flexWrap="wrap"
      defaults={{ onKey, ...focusHandlers }}
    >
      <For each={colors}>
        {(color) => (
          <Text
            role="radio"
            label={color}
            checked={() => parseHex(value.value) === color}
            width={3}
            wrap={false}
            cursor="pointer"
            background={color}
            color={toHsl(color)[2] > 45 ? "#000000" : "#ffffff"}
            defaults={{ onClick: pressing(() => (value.value = color)) }}
          >
            {() => sign(color)}
          </Text>
        )}
      </For>
    </Row>
  );
}

function Sliders({ value, autoFocus }: Omit<SwatchesProps, "colors">): Child {
  const locale = useLocale();
  const { word } = locale;
  // The binding keeps what was set, so the hue outlives a trip through grey.
  const hsl = bindMapped(value, (hex) => toHsl(parseHex(hex) ?? "#808080"), toHex);
  const changed = (at: number, to: number): Hsl => hsl.value.with(at, to) as [number, number, number];
  const slider = (label: () => string, at: number, max: number, format: (value: number) => string): Child => (
    <Row gap={1}>
      <Text color="muted" decorative>
        {() => [...graphemes(label())][0]}
      </Text>
      <Slider
        label={label}
        autoFocus={at === 0 ? autoFocus : undefined}
        flex={1}
        max={max}
        value={() => Math.round(hsl.value[at] as number)}
        onChange={(to) => (hsl.value = changed(at, to))}
        format={format}
        trackColor={(to) => toHex(at === 0 ? [to, 80, 55] : changed(at, to))}
      />
    </Row>
  );
  const degrees = (value: number): string => `${numberText(value, locale)}°`;
  const percent = (value: number): string => percentText(value / 100, locale);
  return (
    <Box>
      {[
        slider(() => word("hue", "Hue"), 0, 360, degrees),
        slider(() => word("saturation", "Saturation"), 1, 100, percent),
        slider(() => word("lightness", "Lightness"), 2, 100, percent),
      ]}
    </Box>
  );
}

/** The distinct colours among the swatches. Live data may hold some that are not colours, which are left out. */
function colorsIn(swatches: Reactive<readonly string[]>): string[] {
  const colors = readList(swatches).flatMap((swatch) => {
    const color = parseHex(String(swatch));
    if (!color && !isLive(swatches))
      throw new TypeError(`Invalid swatch "${swatch}" on <ColorPicker>: expected #rrggbb.`);
    return color ?? [];
  });
  return [...new Set(colors)];
}

/** A colour: typed in hex, taken from swatches, or mixed by hue, saturation and lightness. */
export function ColorPicker(all: ColorPickerProps<boolean>): Child {
  const { word } = useLocale();
  const { value, onChange, swatches = defaultSwatches(), inline, placeholder, onInvalid, expanded, ...props } = all;
  const held = bindProp(value as Reactive<string>, "", onChange);
  const open = useExpanded(expanded);
  const colors = computed(() => colorsIn(swatches));
  // A mistake is reported now, and not when the user first opens the panel.
  colors.peek();
  const { environment } = useApp();
  // Without colour, swatches would be blank rows.
  const hasSwatches = (): boolean => colors.value.length > 0 && environment.peek().color;
  const field = (own: ViewProps, after?: Child): Child => (
    <TypedValue
      {...own}
      {...{ onInvalid, after }}
      placeholder={placeholder ?? (() => word("hexPlaceholder", "#rrggbb"))}
      value={held}
      format={String}
      parse={parseHex}
      columns={8}
      keys={after ? openingKeys(open) : () => false}
      before={
        <Text decorative flexShrink={0} marginInlineEnd={1} color={() => parseHex(held.value) ?? "border"}>
          {() => (parseHex(held.value) ? "██" : "░░")}
        </Text>
      }
    />
  );
  // Swatches that come later must not take focus from what the user is doing.
  const startsWithSwatches = untracked(hasSwatches);
  const panel = (autoFocus?: ViewProps["autoFocus"]): Child => (
    <Box width={SWATCH_COLUMNS * 3} maxWidth="100%" gap={1}>
      <Show when={hasSwatches}>
        <Swatches colors={() => colors.value} value={held} autoFocus={startsWithSwatches ? autoFocus : undefined} />
      </Show>
      <Sliders value={held} autoFocus={startsWithSwatches ? undefined : autoFocus} />
    </Box>
  );
  const look = { kind: "ColorPicker", width: "max-content", maxWidth: "100%" } as const;
  if (inline) {
    const { autoFocus, ...box } = props;
    return (
      <Box {...box} defaults={{ ...look, role: "group", gap: 1, disabledStyle: { dim: true }, ...props.defaults }}>
        {panel(autoFocus)}
        {field({ label: () => word("hex", "Hex") })}
      </Box>
    );
  }
  return field(
    { ...props, defaults: { ...look, role: "combobox", expanded: open, ...props.defaults } },
    <Dropdown open={open} disabled={props.disabled} paddingX={1}>
      {panel()}
    </Dropdown>,
  );
}
