import * as ui from "triptych-ui";
import { read } from "triptych-ui";

// A wrapper reads the basic form of each prop, and can pass all its props on, by a spread or a call.
export function Counted<T>(props: ui.ListProps<T>) {
  read(props.items).length satisfies number;
  [props.loop, props.scrollbar, props.highlight] satisfies (boolean | undefined)[];
  props.key satisfies ui.KeyOf<T> | undefined;
  props.activeIndex satisfies number | ui.Signal<number> | undefined;
  props satisfies ui.ListProps<T, boolean>;
  return [<ui.List {...props} />, ui.List(props)];
}

export function Data<T>(table: ui.TableProps<T>, tree: ui.TreeProps<T>, log: ui.LogProps<T>) {
  [read(table.items), read(tree.items), read(log.items)] satisfies ui.Items<T>[];
  [table.presorted, log.scrollbar] satisfies (boolean | undefined)[];
  return [ui.Table(table), ui.Tree(tree), ui.Log(log), <ui.Table {...table} />, <ui.Tree {...tree} />];
}

export function Panes(scroll: ui.ScrollViewProps, split: ui.SplitProps, divider: ui.DividerProps) {
  [scroll.follow, scroll.scrollbar] satisfies (boolean | undefined)[];
  [scroll.direction, split.direction, divider.direction] satisfies (string | undefined)[];
  split.min satisfies number | undefined;
  return [ui.ScrollView(scroll), ui.Split(split), ui.Divider(divider)];
}

export function Fields(color: ui.ColorPickerProps, date: ui.DatePickerProps, area: ui.TextAreaProps) {
  color.swatches satisfies readonly string[] | undefined;
  date.today satisfies string | undefined;
  read(area.wrap) satisfies boolean | undefined;
  return [ui.ColorPicker(color), ui.DatePicker(date), ui.TextArea(area)];
}

export function Pages(form: ui.FormProps<{ a: string }, { a: string }>, pages: ui.NavigatorProps<{ home: undefined }>) {
  form.steps?.length satisfies number | undefined;
  return [ui.Form(form), pages.routes.home];
}

export function Charts(bars: ui.BarChartProps, plot: ui.FunctionPlotProps) {
  read(bars.direction) satisfies "horizontal" | "vertical" | undefined;
  read(plot.curves) satisfies readonly ui.Curve[];
  return [ui.BarChart(bars), ui.FunctionPlot(plot)];
}

// A wrapper that asks for the full form takes all that the component does.
export function Loading<T>(props: ui.ListProps<T, boolean>) {
  // @ts-expect-error The items may not have loaded.
  read(props.items).length;
  return <ui.List {...props} />;
}

export const full = [
  { direction: "rtl" } satisfies Partial<ui.BarChartProps<boolean>>,
  { curves: [] } satisfies ui.FunctionPlotProps<boolean>,
  { follow: () => true } satisfies ui.ScrollViewProps<boolean>,
  { swatches: () => ["red"] } satisfies ui.ColorPickerProps<boolean>,
  { today: new Date() } satisfies ui.DatePickerProps<boolean> & ui.OneDate<boolean>,
  { multiple: true, min: new Date() } satisfies ui.ManyDates<boolean>,
  { direction: () => "vertical" } satisfies ui.DividerProps<boolean>,
  { wrap: "prose" } satisfies ui.TextAreaProps<boolean>,
  { min: () => 1 } satisfies Partial<ui.SplitProps<boolean>>,
];

const files = ui.createResource(() => [{ id: 1, name: "a" }]);
ui.signal(true) satisfies ui.Widened<boolean, boolean>;

export const uses = [
  <Loading items={files.data} key="id" loop={() => true} />,
  <ui.List items={files.data} key="id" onSelect={(file) => file.name} />,
  <ui.For each={files.data} key="id">
    {(file) => file.value.name}
  </ui.For>,
  // @ts-expect-error The items have no such field.
  <ui.List items={files.data} key="path" />,
  <ui.DatePicker today={new Date()} min={new Date()} />,
  <ui.TextInput key={1} />,
];
