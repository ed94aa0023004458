import {
  Box,
  bindProp,
  type Child,
  clamp,
  type KeyHandler,
  keyHandler,
  type PointerEvent,
  type Reactive,
  read,
  useLocale,
  type View,
  type ViewProps,
  type Widened,
} from "../../core.js";
import { claiming, wouldTake } from "../key-claims.js";
import { readFinite } from "../live-data.js";
import { percentText } from "../numbers.js";
import { useEnclosingJoin, useJoinedPanes } from "./joined-panes.js";

/** The props of `Split`. */
export interface SplitProps<Wide extends boolean = false> extends Omit<ViewProps, "direction"> {
  /** Defaults to `"horizontal"`, side by side. `ltr` and `rtl` are side by side too, and are as on a `Box`. */
  direction?: Widened<Wide, "horizontal" | "vertical", Reactive<"horizontal" | "vertical" | "ltr" | "rtl">>;
  /** The first pane's share of the room, from 0 to 1. Defaults to half. */
  value?: Reactive<number>;
  /** Called with the first pane's new share after the user moves the divider. */
  onChange?: (share: number) => unknown;
  /** The fewest cells to which the user can shrink a pane. Defaults to 1. */
  min?: Widened<Wide, number>;
  /**
   * Makes the divider one line with the borders beside it and with the split's own. Defaults to false, or to true
   * inside a split that has it.
   */
  joinBorders?: Reactive<boolean | undefined>;
  /** The two panes. */
  children: readonly [Child, Child];
}

/**
 * Two panes with a divider that moves by dragging, or by the arrows, Home and End while it has focus. It grows to fill
 * its parent, so give it `flexGrow={0}` along with a fixed size.
 */
export function Split({
  direction = "horizontal",
  value,
  onChange,
  min = 1,
  joinBorders = useEnclosingJoin(),
  label,
  autoFocus,
  focusable = true,
  children,
  ...props
}: SplitProps<boolean>): Child {
  const locale = useLocale();
  if (!Array.isArray(children) || children.length !== 2) throw new TypeError("<Split> takes exactly two children.");
  const given = bindProp(value, 0.5, onChange);
  const share = (): number => (Number.isNaN(given.value) ? 0.5 : clamp(given.value || 0, 0, 1));
  const isRow = (): boolean => read(direction) !== "vertical";
  let root: View;
  let held = false;

  const room = (): number => root.contentBounds[isRow() ? "width" : "height"] - 1;
  const moveTo = (cells: number): void => {
    const least = clamp(readFinite(min, 1), 0, room() / 2);
    if (room() > 0) given.value = clamp(cells, least, room() - least) / room();
  };
  const isMirrored = (): boolean => isRow() && root.direction === "rtl";
  const step = (cells: number) => (): void => by(isMirrored() ? -cells : cells)();
  const by = (cells: number) => (): void => moveTo(Math.round(share() * room()) + cells);
  const onPointerMove = (event: PointerEvent): void => {
    if (!held || event.button !== "primary") return;
    const at = isRow() ? event.x - root.contentBounds.x : event.y - root.contentBounds.y;
    moveTo(isMirrored() ? room() - at : at);
  };
  const plainPane = (content: Child, grow: () => number): Child => (
    <Box display="stack" flexGrow={grow} flexShrink={1} flexBasis={0} overflow="hidden">
      {content}
    </Box>
  );
  const isJoined = (): boolean => read(joinBorders) === true;
  const joined = joinBorders ? useJoinedPanes(() => root, isRow, isJoined) : undefined;
  const pane = joined?.pane ?? plainPane;
  const line = (style: "single" | "heavy") => ({
    borderLeft: () => (isRow() ? style : undefined),
    borderTop: () => (isRow() ? undefined : style),
  });
  const ends = { home: by(-Infinity), end: by(Infinity) };
  const rowKeys = keyHandler({ left: step(-1), right: step(1), ...ends });
  const columnKeys = keyHandler({ up: step(-1), down: step(1), ...ends });
  const keys = (): KeyHandler => (isRow() ? rowKeys : columnKeys);
  const textDirection = (): "ltr" | "rtl" | undefined => {
    const given = read(direction);
    return given === "ltr" || given === "rtl" ? given : undefined;
  };

  return (
    <Box
      {...props}
      direction={textDirection}
      defaults={{
        kind: "Split",
        flexDirection: () => (isRow() ? "row" : "column"),
        flexGrow: 1,
        // Joining takes a cell from each gap. The panes overlap the divider by themselves, where they have a border.
        ...(joined && { joinBorders: isJoined, gap: () => Number(isJoined()), overflow: "visible" }),
        ...props.defaults,
        ref(view) {
          root = view;
          return props.defaults?.ref?.(view);
        },
      }}
    >
      {pane(children[0], share)}
      <Box
        kind="SplitDivider"
        role="separator"
        label={label ?? (() => locale.word("resize", "Resize"))}
        valueText={() => percentText(share(), locale)}
        focusable={focusable}
        autoFocus={autoFocus}
        defaults={{
          ...joined?.dividerDefaults,
          ...line("single"),
          cursor: () => (isRow() ? "col-resize" : "row-resize"),
          hoverStyle: { borderColor: "accent" },
          focusVisibleStyle: { ...line("heavy"), borderColor: "accent" },
          activeStyle: { ...line("heavy"), borderColor: "accent" },
          onKey: claiming(
            (probe) => wouldTake(keys(), probe),
            (event) => keys()(event),
          ),
          onPointerDown(event) {
            event.capturePointer();
            event.preventDefault();
            held = true;
          },
          onPointerMove,
          onPointerUp: () => (held = false),
        }}
      />
      {pane(children[1], () => 1 - share())}
    </Box>
  );
}
