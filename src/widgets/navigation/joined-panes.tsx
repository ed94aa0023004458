import {
  Box,
  type Child,
  createContext,
  type Defaults,
  isEdgeClear,
  onLayout,
  Rect,
  type Signal,
  signal,
  useContext,
  type View,
} from "../../core.js";

/*
 * A joined `Split` places its panes and its divider as any other does. The content of a pane then reaches one cell further
 * on each side where its own border can lie on a line, and the paint step joins the borders that overlap.
 */

const SIDES = ["top", "right", "bottom", "left"] as const;
type Side = (typeof SIDES)[number];
type Margins = Record<Side, Signal<number>>;

/** For each side of a pane, the row or column of the line that bounds it there, if one does. */
type Lines = (side: Side) => number | undefined;

const EnclosingPane = /* @__PURE__ */ createContext<Lines | undefined>(undefined);

/** The roots of joined splits. Each keeps its own content off the lines that it lies on. */
const joinedSplits = /* @__PURE__ */ new WeakSet<View>();

/** Content whose edge depends on its margin could make the margin change for ever. After this many changes it keeps off. */
const MOST_CHANGES = 4;

const outwards = (side: Side): number => (side === "top" || side === "left" ? -1 : 1);

/** The outermost row or column of a rectangle on one side. */
function edgeOf(rect: Rect, side: Side): number {
  if (side === "top" || side === "left") return side === "top" ? rect.y : rect.x;
  return (side === "right" ? Rect.right(rect) : Rect.bottom(rect)) - 1;
}

const noMargins = (): Margins => ({ top: signal(0), right: signal(0), bottom: signal(0), left: signal(0) });

const marginProps = ({ top, right, bottom, left }: Margins): Defaults => ({
  marginTop: top,
  marginRight: right,
  marginBottom: bottom,
  marginLeft: left,
});

function Pane({
  lineAt,
  grow,
  children,
}: {
  lineAt: (pane: View, side: Side) => number | undefined;
  grow: () => number;
  children: Child;
}): Child {
  const margins = noMargins();
  const isOnLine: Partial<Record<Side, boolean>> = {};
  let pane: View;
  let content: View;
  let changes = 0;
  onLayout(() => {
    const before = SIDES.map((side) => margins[side].peek());
    for (const side of SIDES) {
      const line = lineAt(pane, side);
      if (line === undefined || Rect.isEmpty(pane.bounds)) margins[side].value = 0;
      else {
        const isClear = isEdgeClear(content, side, (view) => joinedSplits.has(view)) ?? isOnLine[side];
        isOnLine[side] = isClear === true && changes < MOST_CHANGES * SIDES.length;
        margins[side].value = (edgeOf(pane.bounds, side) - line) * outwards(side) + (isOnLine[side] ? 0 : 1);
      }
    }
    changes = SIDES.some((side, index) => margins[side].peek() !== before[index]) ? changes + 1 : 0;
  });
  return (
    <Box
      ref={(view) => (pane = view)}
      display="stack"
      flexGrow={grow}
      flexShrink={1}
      flexBasis={0}
      minWidth={0}
      minHeight={0}
      overflow="visible"
    >
      <Box ref={(view) => (content = view)} display="stack" overflow="hidden" {...marginProps(margins)}>
        <EnclosingPane.Provider value={(side) => lineAt(pane, side)}>{children}</EnclosingPane.Provider>
      </Box>
    </Box>
  );
}

/** Whether the calling component is in a pane of a joined `Split`. */
export const useIsInJoinedPane = (): boolean => useContext(EnclosingPane) !== undefined;

/** The parts of a joined `Split`. */
export interface JoinedPanes {
  pane(content: Child, grow: () => number): Child;
  readonly dividerDefaults: Defaults;
}

/** Makes the parts of a joined `Split`. `root` gives its root view once that is mounted. */
export function useJoinedPanes(root: () => View, isRow: boolean): JoinedPanes {
  const enclosing = useContext(EnclosingPane);
  const margins = noMargins();
  const across: readonly Side[] = isRow ? ["top", "bottom"] : ["left", "right"];
  let divider: View;

  /** The line around the whole split: its own border, or a line of the enclosing pane that it lies on. */
  const outerLine = (side: Side): number | undefined => {
    const edge = edgeOf(root().bounds, side);
    const inset = Math.abs(edgeOf(root().contentBounds, side) - edge);
    return inset === 1 || (inset === 0 && enclosing?.(side) === edge) ? edge : undefined;
  };
  const lineAt = (pane: View, side: Side): number | undefined => {
    const isBeside =
      !across.includes(side) && edgeOf(divider.bounds, side) === edgeOf(pane.bounds, side) + outwards(side);
    return isBeside ? edgeOf(divider.bounds, side) : outerLine(side);
  };
  onLayout(() => {
    for (const side of across) {
      const line = outerLine(side);
      margins[side].value = line === undefined ? 0 : (edgeOf(root().contentBounds, side) - line) * outwards(side);
    }
  });
  return {
    pane: (content, grow) => <Pane lineAt={lineAt} grow={grow} children={content} />,
    dividerDefaults: {
      ...marginProps(margins),
      // The panes reach under the divider, which must still get the pointer.
      zIndex: 1,
      ref(view) {
        divider = view;
        joinedSplits.add(root());
      },
    },
  };
}
