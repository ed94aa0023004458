import { type Child, Drawing, type Painter, type Reactive, read, useLocale, type ViewProps } from "../core.js";
import { drawFromStart } from "./direction.js";
import { disabledText } from "./disabled.js";
import { percentText } from "./numbers.js";

/** The props of `ProgressBar`. */
export interface ProgressBarProps extends ViewProps {
  /** How much is done, from 0 to `max`. */
  value: Reactive<number>;
  /** The value at which it is full. Defaults to 1. */
  max?: Reactive<number>;
}

/** A bar that fills from the side where lines start, in half cells. The filled part is heavier, so it shows without colour. */
export function ProgressBar({ value, max = 1, ...props }: ProgressBarProps): Child {
  const locale = useLocale();
  const share = (): number => (read(max) < 0 ? 0 : Math.max(0, Math.min(1, read(value) / read(max) || 0)));
  const draw = (painter: Painter): void => {
    const { width } = painter.size;
    const halves = Math.round(share() * width * 2);
    const whole = "━".repeat(halves >> 1);
    const filled = halves % 2 === 0 ? whole : painter.direction === "rtl" ? `╺${whole}` : `${whole}╸`;
    drawFromStart(painter, 0, filled);
    drawFromStart(painter, filled.length, "─".repeat(width - filled.length), "border");
  };
  const valueText = (): string => percentText(share(), locale);
  return (
    <Drawing
      {...props}
      draw={draw}
      defaults={{
        kind: "ProgressBar",
        role: "progressbar",
        valueText,
        height: 1,
        minWidth: 4,
        color: "accent",
        disabledStyle: disabledText(),
        ...props.defaults,
      }}
    />
  );
}
