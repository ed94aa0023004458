import {
  type Child,
  clamp,
  computed,
  keyHandler,
  type Painter,
  Point,
  type Reactive,
  Rect,
  read,
  Size,
  signal,
  textWidth,
  useLocale,
  type ViewProps,
} from "../../core.js";
import { Surface } from "../surface.js";
import { drawAxes } from "./axes.js";
import { readAxis } from "./live.js";
import { layOut, type Model, type Plot, type Reading } from "./plot.js";
import { describeReading, drawReading } from "./reading.js";
import type { Axis } from "./scale.js";
import type { Series } from "./series.js";

/** The props that every chart with axes takes. */
export interface ChartProps extends ViewProps {
  /** The title, range and labels of the horizontal axis. By default, it fits the data. */
  xAxis?: Reactive<Axis>;
  /** The title, range and labels of the vertical axis. By default, it fits the data. */
  yAxis?: Reactive<Axis>;
  /** Lists the series that have names. It is on unless false. */
  legend?: Reactive<boolean>;
}

/** The props of a chart of series. */
export interface SeriesChartProps extends ChartProps {
  /** The data to draw, as one or more series of values. */
  series: Reactive<readonly Series[]>;
}

interface Props extends ChartProps {
  widget: string;
  /** Runs when the data changes, and not when the size does or the pointer moves. */
  model(xAxis: Axis, yAxis: Axis): Model;
}

const NATURAL = { width: 48, height: 12 };

/**
 * The axes, legend and tooltip of any chart. The tooltip is a separate drawing, so moving the pointer does not redraw
 * the data.
 */
export function Chart({ widget, model: build, xAxis, yAxis, legend, ...view }: Props): Child {
  const locale = useLocale();
  const model = computed(() => {
    // The plot keeps its labels for as long as the model is the same.
    void locale.tag;
    return build({ ...readAxis(xAxis), locale }, { ...readAxis(yAxis), locale });
  });
  const showsLegend = computed(() => read(legend) ?? true);
  const cursor = signal<Point | undefined>(undefined);
  let last: { model: Model; size: Size; showsLegend: boolean; plot: Plot } | undefined;

  const plotFor = (size: Size): Plot => {
    if (last?.model !== model.value || last.showsLegend !== showsLegend.value || !Size.equals(last.size, size)) {
      last = {
        model: model.value,
        size,
        showsLegend: showsLegend.value,
        plot: layOut(model.value, size, showsLegend.value),
      };
    }
    return last.plot;
  };
  const readAt = (cell: Point | undefined, size = last?.size): Reading | undefined => {
    if (!cell || model.value.empty || !size) return undefined;
    const plot = plotFor(size);
    const inside = Rect.contains(Rect.roundOut(Rect.union(plot.area, plot.cells)), cell);
    return inside ? model.value.read(Point.translate(cell, 0.5, 0.5), plot) : undefined;
  };
  const words = (cell: Point | undefined): string | undefined => {
    const reading = readAt(cell);
    return reading && describeReading(reading);
  };

  /**
   * Moves the keyboard's cursor to the next cell with a different tooltip. The first key press starts from the opposite
   * edge.
   */
  const step = (dx: number, dy: number): boolean => {
    if (!last) return false;
    const { cells } = last.plot;
    const edge = (from: number, length: number, by: number): number =>
      from + (by > 0 ? -1 : by < 0 ? length : length >> 1);
    const now = words(cursor.value);
    let cell = (now && cursor.value) || { x: edge(cells.x, cells.width, dx), y: edge(cells.y, cells.height, dy) };
    cell = dx ? { x: cell.x, y: clamp(cell.y, cells.y, Rect.bottom(cells) - 1) } : cell;
    for (cell = Point.translate(cell, dx, dy); Rect.contains(cells, cell); cell = Point.translate(cell, dx, dy)) {
      if ((words(cell) ?? now) === now) continue;
      cursor.value = cell;
      break;
    }
    return true;
  };
  const clear = (): boolean => {
    const had = cursor.value !== undefined;
    cursor.value = undefined;
    return had;
  };
  const point = ({ local }: { local: Point }): void => {
    cursor.value = local;
  };

  const draw = (painter: Painter): void => {
    const { size } = painter;
    if (model.value.empty) {
      const note = locale.word("noData", "No data");
      painter.text(Math.max(0, (size.width - textWidth(note)) >> 1), (size.height - 1) >> 1, note, {
        color: "muted",
      });
      return;
    }
    const plot = plotFor(size);
    drawAxes(painter, plot, model.value, showsLegend.value);
    painter.within(Rect.union(plot.area, plot.cells), () => model.value.draw(painter, plot));
  };
  const drawCursor = (painter: Painter): void => {
    const reading = readAt(cursor.value, painter.size);
    if (reading) drawReading(painter, reading, cursor.value as Point);
  };

  return (
    <Surface
      view={view}
      natural={NATURAL}
      draw={draw}
      cover={{ draw: drawCursor, onPointerMove: point, onPointerDown: point, onPointerLeave: () => void clear() }}
      defaults={{
        kind: widget,
        role: "img",
        valueText: () => words(cursor.value),
        onKey: keyHandler({
          left: () => step(-1, 0),
          right: () => step(1, 0),
          up: () => step(0, -1),
          down: () => step(0, 1),
          escape: clear,
        }),
        onFocus: () => void (cursor.value ?? step(-1, 0)),
        onBlur: () => void clear(),
      }}
    />
  );
}
