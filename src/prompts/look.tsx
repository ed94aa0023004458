import {
  type Child,
  type Color,
  Column,
  createContext,
  type Reactive,
  Row,
  read,
  Text,
  useContext,
  type ViewProps,
} from "../core.js";
import { trackDirection } from "../widgets/direction.js";

/** The sign at the start of a step, with its colour. */
export interface Mark {
  readonly symbol: string;
  readonly color: Color;
}

/** Each state has its own shape, so that it can be told without colour. */
export const MARKS = {
  start: { symbol: "┌", color: "border" },
  end: { symbol: "└", color: "border" },
  rail: { symbol: "│", color: "border" },
  active: { symbol: "◆", color: "accent" },
  done: { symbol: "◇", color: "success" },
  info: { symbol: "●", color: "accent" },
  success: { symbol: "✓", color: "success" },
  warning: { symbol: "▲", color: "warning" },
  error: { symbol: "✗", color: "danger" },
  cancelled: { symbol: "■", color: "danger" },
} as const satisfies Record<string, Mark>;

/** How many columns the rail and the gap after it take. */
export const GUTTER = 3;

/** Whether a screen reader will say what is printed. It would say the name of each mark, so they are left out. */
export const Spoken = /* @__PURE__ */ createContext(false);

const MIRRORED: Record<string, string> = { "┌": "┐", "└": "┘", "├": "┤" };

interface LineProps {
  mark: Reactive<Mark>;
  /** The colour of the rail beside the rows after the first. With `"none"` there is no rail. */
  rail?: Reactive<Color | "none">;
  children?: Child;
}

/** Rows beside the rail. */
export function Rail({ color = "border", children }: { color?: Reactive<Color>; children?: Child }): Child {
  return (
    <Column borderInlineStart="single" borderColor={color} paddingInlineStart={GUTTER - 1} flexShrink={0}>
      {children}
    </Column>
  );
}

/** Content with a mark in the gutter of its first row. The rail goes on beside any further rows. */
export function Line({ mark, rail = "border", children }: LineProps): Child {
  if (useContext(Spoken)) return children;
  const { ref, isRtl } = trackDirection();
  const symbol = (): string => (isRtl() && MIRRORED[read(mark).symbol]) || read(mark).symbol;
  const hasRail = (): boolean => read(rail) !== "none";
  return (
    <Row ref={ref} flexShrink={0}>
      <Column width={GUTTER} flexShrink={0} decorative>
        <Text color={() => read(mark).color}>{symbol}</Text>
        <Column flexGrow={1} borderInlineStart={hasRail} borderColor={() => (hasRail() ? read(rail) : undefined)} />
      </Column>
      <Column flex={1}>{children}</Column>
    </Row>
  );
}

interface StepProps extends ViewProps {
  mark: Reactive<Mark>;
  /** The first row. Strings and spans go in a `Text`. */
  heading: Child;
  /** The colour of the rail beside the heading and the children. */
  rail?: Reactive<Color>;
  children?: Child;
}

/** One entry of the conversation: a row of bare rail, a marked heading, and any rows under it. */
export function Step({ mark, heading, rail, children, ...props }: StepProps): Child {
  return (
    <Column flexShrink={0} {...props}>
      <Line mark={MARKS.rail} />
      <Line mark={mark} rail={rail}>
        <Text>{heading}</Text>
        {children}
      </Line>
    </Column>
  );
}
