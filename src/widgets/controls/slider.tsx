import {
  bindProp,
  type Child,
  type Color,
  clamp,
  Drawing,
  keyHandler,
  type Painter,
  type PointerEvent,
  type Reactive,
  Row,
  read,
  Text,
  textWidth,
  useLocale,
  type View,
  type ViewProps,
} from "../../core.js";
import { drawFromStart, mirrorKeys } from "../direction.js";
import { numberText } from "../numbers.js";
import { BARE_CONTROL, trackFocus } from "./look.js";
import { type RangeProps, rangeOf } from "./range.js";

/** The props of `Slider`. It runs from 0 to 100 unless told otherwise. */
export interface SliderProps extends ViewProps, RangeProps {
  /** The number that the knob stands at. It starts at `min` by default. */
  value?: Reactive<number | undefined>;
  /** Called after the user changes the value. */
  onChange?: (value: number) => unknown;
  /**
   * Writes the value that shows beside the track. With false, none shows. By default, it is written as a number in the
   * locale.
   */
  format?: ((value: number) => string) | false;
  /**
   * Colours each part of the track by the value that it stands for. By default, the filled part has the slider's
   * colour.
   */
  trackColor?: (value: number) => Color;
}

/** A number within a range, set by dragging a knob. */
export function Slider({ value, onChange, min, max, step, format, trackColor, ...props }: SliderProps): Child {
  const locale = useLocale();
  const range = rangeOf({ min, max, step }, "Slider", [0, 100]);
  const held = bindProp<number | undefined>(value, undefined, (next) => onChange?.(next as number));
  const current = (): number => (Number.isFinite(held.value) ? (held.value as number) : range.value.min);
  const write = (number: number): string =>
    format ? format(number) : numberText(number, locale, range.value.decimals);
  const valueAt = (x: number, width: number): number =>
    range.value.min + clamp(x / Math.max(1, width - 1), 0, 1) * (range.value.max - range.value.min);
  const [focused, focusHandlers] = trackFocus();
  let track: View;
  let dragging = false;

  const draw = (painter: Painter): void => {
    const { width } = painter.size;
    const { min: low, max: high } = range.value;
    const knob = Math.round(clamp((current() - low) / (high - low) || 0, 0, 1) * (width - 1));
    if (trackColor) {
      for (let x = 0; x < width; x++) if (x !== knob) drawFromStart(painter, x, "━", trackColor(valueAt(x, width)));
    } else {
      drawFromStart(painter, 0, "━".repeat(knob), "accent");
      drawFromStart(painter, knob + 1, "─".repeat(width - knob - 1), "border");
    }
    drawFromStart(painter, knob, focused.value ? "◉" : "●");
  };
  const set = (next: number): void => {
    held.value = next;
  };
  const move = (count: number) => () => set(range.value.move(current(), count));
  const leap = (sign: number) => () => {
    const { min: low, max: high, step: size } = range.value;
    move(sign * Math.max(1, Math.round((high - low) / size / 10)))();
  };
  const seek = (event: PointerEvent): void => {
    const { x, width } = track.bounds;
    const column = track.direction === "rtl" ? x + width - 1 - event.x : event.x - x;
    if (dragging && event.button === "primary") set(range.value.nearest(valueAt(column, width)));
  };
  const textColumns = (): number =>
    Math.max(...[range.value.min, range.value.max, current()].map((number) => textWidth(write(number))));

  return (
    <Row
      {...props}
      disabled={() => range.value.isEmpty || read(props.disabled ?? props.defaults?.disabled)}
      defaults={{
        ...BARE_CONTROL,
        width: undefined,
        kind: "Slider",
        role: "slider",
        valueText: () => write(current()),
        gap: 1,
        onKey: keyHandler(
          mirrorKeys({
            "right up": move(1),
            "left down": move(-1),
            "pageup shift+right": leap(1),
            "pagedown shift+left": leap(-1),
            home: () => set(range.value.min),
            end: () => set(range.value.max),
          }),
        ),
        onPointerDown(event) {
          dragging = event.target === track && event.button === "primary";
          if (!dragging) return;
          event.preventDefault();
          event.capturePointer();
          event.currentTarget.focus();
          seek(event);
        },
        onPointerMove: seek,
        onPointerUp() {
          dragging = false;
        },
        ...focusHandlers,
        ...props.defaults,
      }}
    >
      <Drawing
        draw={draw}
        width={20}
        height={1}
        minWidth={1}
        flexGrow={1}
        flexShrink={1}
        underline={false}
        ref={(view) => {
          track = view;
        }}
      />
      {format !== false && (
        <Text decorative selectable width={textColumns} direction="ltr" textAlign="right" wrap={false}>
          {() => write(current())}
        </Text>
      )}
    </Row>
  );
}
