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
import { part } from "../part.js";

/*
 * A joined `Split` places its panes and its divider as any other does. The content of a pane then reaches one cell further
 * on each side where its own border can lie on a line, and the paint step joins the borders that overlap.
 */

const SIDES = ["top", "right", "bottom", "left"] as const;
type Side = (typeof SIDES)[number];
type Margins = Record<Side, Signal<number>>;

/** For each side of a pane, the row or column of the line that bounds it there, if one does. */
type Lines = (side: Side) => number | undefined;

const EnclosingPane = /* @__PURE__ */ createContext<{ lineAt: Lines; isJoined: () => boolean } | undefined>(undefined);

/** Tells whether a split is joined, by its root. One that is keeps its own content off the lines that it lies on. */
const joinedSplits = /* @__PURE__ */ new WeakMap<View, () => boolean>();

/** Content whose edge depends on its margin could change that for ever. After this many layouts in a row, it keeps off the line. */
const MOST_CHANGES = 16;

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

interface PaneProps {
  lineAt: (pane: View, side: Side) => number | undefined;
  isJoined: () => boolean;
  grow: () => number;
  children: Child;
}

const Pane = /* @__PURE__ */ part(function Pane({ lineAt, isJoined, grow, children }: PaneProps): Child {
  const margins = noMargins();
  const isOnLine: Partial<Record<Side, boolean>> = {};
  let pane: View;
  let content: View;
  let changes = 0;
  /** The size at which its margins did not settle. */
  let unsettledAt = "";
  onLayout(() => {
    const size = `${pane.bounds.width} ${pane.bounds.height}`;
    if (changes >= MOST_CHANGES) unsettledAt = size;
    const before = SIDES.map((side) => margins[side].peek());
    for (const side of SIDES) {
      const line = lineAt(pane, side);
      if (line === undefined || Rect.isEmpty(pane.bounds)) margins[side].value = 0;
      else {
        const isClear = isEdgeClear(content, side, (view) => joinedSplits.get(view)?.() === true) ?? isOnLine[side];
        isOnLine[side] = isClear === true && size !== unsettledAt;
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
        <EnclosingPane.Provider value={{ lineAt: (side) => lineAt(pane, side), isJoined }}>
          {children}
        </EnclosingPane.Provider>
      </Box>
    </Box>
  );
});

/** The `joinBorders` of the `Split` around the calling component, if that has any. */
export const useEnclosingJoin = (): (() => boolean) | undefined => useContext(EnclosingPane)?.isJoined;

/** The parts of a joined `Split`. */
export interface JoinedPanes {
  pane(content: Child, grow: () => number): Child;
  readonly dividerDefaults: Defaults;
}

/** Makes the parts of a joined `Split`. `root` gives its root view once that is mounted. */
export function useJoinedPanes(root: () => View, isRow: () => boolean, isJoined: () => boolean): JoinedPanes {
  const enclosing = useContext(EnclosingPane);
  const margins = noMargins();
  /** Whether the divider ends on a side. */
  const isAcross = (side: Side): boolean => isRow() === (side === "top" || side === "bottom");
  let divider: View;

  /** The line around the whole split: its own border, or a line of the enclosing pane that it lies on. */
  const outerLine = (side: Side): number | undefined => {
    if (!isJoined()) return undefined;
    const edge = edgeOf(root().bounds, side);
    const inset = Math.abs(edgeOf(root().contentBounds, side) - edge);
    return inset === 1 || (inset === 0 && enclosing?.lineAt(side) === edge) ? edge : undefined;
  };
  const lineAt = (pane: View, side: Side): number | undefined => {
    const isBeside = !isAcross(side) && edgeOf(divider.bounds, side) === edgeOf(pane.bounds, side) + outwards(side);
    return isBeside && isJoined() ? edgeOf(divider.bounds, side) : outerLine(side);
  };
  onLayout(() => {
    for (const side of SIDES) {
      const line = isAcross(side) ? outerLine(side) : undefined;
      margins[side].value = line === undefined ? 0 : (edgeOf(root().contentBounds, side) - line) * outwards(side);
    }
  });
  return {
    pane: (content, grow) => <Pane lineAt={lineAt} isJoined={isJoined} grow={grow} children={content} />,
    dividerDefaults: {
      ...marginProps(margins),
      // The panes reach under the divider, which must still get the pointer.
      zIndex: 1,
      ref(view) {
        divider = view;
        joinedSplits.set(root(), isJoined);
      },
    },
  };
}
