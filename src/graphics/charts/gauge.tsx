import {
  type Child,
  clamp,
  type Painter,
  type Reactive,
  read,
  textWidth,
  truncate,
  useLocale,
  type ViewProps,
} from "../../core.js";
import { arcPoints, CELL_ASPECT, radians } from "../curves.js";
import { Surface } from "../surface.js";
import { localNumber } from "./format.js";

/** The props of `Gauge`. Its arc takes the view's `color`. */
export interface GaugeProps extends ViewProps {
  /** One that is not a finite number shows as a dash. */
  value: Reactive<number | null | undefined>;
  /** Defaults to 0. */
  min?: Reactive<number>;
  /** Defaults to 1. */
  max?: Reactive<number>;
  /** Writes the value. Left out, it is a percentage, or the number itself if `max` is given. */
  format?: (value: number) => string;
  /** A few words under the value. None by default. */
  caption?: Reactive<string | undefined>;
}

const NATURAL = { width: 20, height: 8 };
/** How far each end of the arc dips below its centre, in degrees. */
const DIP = 30;

/** One value, as how far round a dial it reaches. In fewer than three rows it is a straight line. */
export function Gauge({ value, min, max, format, caption, ...view }: GaugeProps): Child {
  const locale = useLocale();
  const share = (): number => {
    const [now, low, high] = [read(value), read(min) ?? 0, read(max) ?? 1];
    const part = Number.isFinite(now) ? ((now as number) - low) / (high - low) || 0 : 0;
    return Number.isFinite(part) ? part : clamp(part, 0, 1);
  };
  const text = (): string => {
    const now = read(value);
    if (typeof now !== "number" || !Number.isFinite(now)) return "–";
    const percent = (): string =>
      locale.numberFormat({ style: "percent" })?.format(share()) ?? `${Math.round(share() * 100)}%`;
    return format?.(now) ?? (read(max) === undefined ? percent() : localNumber(now, locale));
  };

  const draw = (painter: Painter): void => {
    const { width, height } = painter.size;
    const tall = 1 + Math.sin(radians(DIP));
    const straight = height < 3 || width < 8;
    const thickness = straight ? 1 : clamp(Math.min(width / 2, (height * CELL_ASPECT) / tall) / 5, 1, 3);
    const radius = Math.min((width - thickness) / 2, (height * CELL_ASPECT - thickness) / tall) - 0.1;
    const middle = height / 2 + (radius * (2 - tall)) / 2 / CELL_ASPECT;
    const end = width - (height === 1 ? textWidth(text()) + 1.5 : 0.5);
    const upTo = (part: number): number[] =>
      straight
        ? [0.5, height - 0.5, 0.5 + Math.max(0, end - 0.5) * part, height - 0.5]
        : arcPoints(width / 2, middle, radius, radius / CELL_ASPECT, 180 - DIP, 180 - DIP + (180 + 2 * DIP) * part);

    // In cells the track is thinner than the value, which tells them apart without colour.
    painter.path([upTo(1)], { stroke: "muted", strokeWidth: thickness, opacity: 0.2, only: "pixels" });
    painter.path([upTo(1)], { stroke: "border", only: "cells" });
    if (share() > 0) painter.path([upTo(Math.min(1, share()))], { stroke: painter.color, strokeWidth: thickness });

    const write = (row: number, source: string, room: number, style: { color: string; bold?: boolean }): void => {
      const line = truncate(source, Math.max(1, Math.floor(room)));
      painter.text(height === 1 ? width - textWidth(line) : (width - textWidth(line)) / 2, row, line, style);
    };
    const words = read(caption);
    const row = straight ? 0 : Math.min(Math.floor(middle - 0.25), height - (words ? 2 : 1));
    write(row, text(), width, { color: "text", bold: true });
    if (words && !straight)
      write(row + 1, words, radius * 2 * Math.cos(radians(DIP)) - thickness - 1, { color: "muted" });
  };

  const defaults = { kind: "Gauge", role: "meter", label: () => read(caption), valueText: text, color: "accent" };
  return <Surface view={view} defaults={defaults} natural={NATURAL} draw={draw} />;
}
