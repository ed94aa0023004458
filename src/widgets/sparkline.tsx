import { type Child, Drawing, type Painter, type Reactive, useLocale, type ViewProps } from "../core.js";
import { disabledText } from "./disabled.js";
import { readFinite, readList } from "./live-data.js";
import { numberText } from "./numbers.js";

/** The props of `Sparkline`. */
export interface SparklineProps extends ViewProps {
  /** The newest last. As many as fit are shown, and one that is not a finite number leaves a gap. */
  values: Reactive<readonly number[]>;
  /** The value at the bottom. Defaults to 0, or the least value shown if that is lower. */
  min?: Reactive<number>;
  /** The value at the top. Defaults to the greatest shown. */
  max?: Reactive<number>;
}

const EIGHTHS = " ▁▂▃▄▅▆▇█";

/** A column for each value, ending at the right edge. It is one row tall unless it is given more. */
export function Sparkline({ values, min, max, ...props }: SparklineProps): Child {
  const locale = useLocale();
  const draw = (painter: Painter): void => {
    const { width, height } = painter.size;
    const shown = readList(values).slice(-width);
    const finite = shown.filter(Number.isFinite);
    const low = readFinite(min, Math.min(0, ...finite));
    const range = Math.max(0, readFinite(max, Math.max(low, ...finite)) - low);
    // Even the least value shows a sliver, to tell it from a gap.
    const levels = shown.map((value) =>
      Number.isFinite(value) ? Math.max(1, Math.round(((value - low) / (range || 1)) * height * 8)) : 0,
    );
    for (let y = 0; y < height; y++) {
      const below = (height - 1 - y) * 8;
      const row = levels.map((level) => EIGHTHS[Math.max(0, Math.min(8, level - below))]);
      painter.text(width - shown.length, y, row.join(""));
    }
  };
  const valueText = (): string => {
    const newest = readList(values).at(-1);
    return Number.isFinite(newest) ? numberText(newest as number, locale) : "";
  };
  return (
    <Drawing
      {...props}
      draw={draw}
      defaults={{
        kind: "Sparkline",
        role: "img",
        valueText,
        minHeight: 1,
        minWidth: 4,
        color: "accent",
        disabledStyle: disabledText(),
        ...props.defaults,
      }}
    />
  );
}
