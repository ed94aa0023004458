import { Box, type Child, type Reactive, read, type ViewProps, type Widened } from "../../core.js";

/** The props of `Divider`. */
export interface DividerProps<Wide extends boolean = false> extends Omit<ViewProps, "direction"> {
  /**
   * A horizontal one goes between the children of a column, and a vertical one between those of a row. Defaults to
   * `"horizontal"`.
   */
  direction?: Widened<Wide, "horizontal" | "vertical", Reactive<"horizontal" | "vertical" | "ltr" | "rtl" | undefined>>;
}

/** A line between two parts. A horizontal one shows its `title`. */
export function Divider({ direction = "horizontal", ...props }: DividerProps<boolean>): Child {
  const isVertical = (): boolean => read(direction) === "vertical";
  const line = {
    borderLeft: () => isVertical() || undefined,
    width: () => (isVertical() ? 1 : undefined),
    borderTop: () => !isVertical() || undefined,
    height: () => (isVertical() ? undefined : 1),
  };
  const textDirection = (): "ltr" | "rtl" | undefined => {
    const given = read(direction);
    return given === "ltr" || given === "rtl" ? given : undefined;
  };
  // With no title to colour, `color` is meant for the line.
  const borderColor = props.title === undefined ? props.color : undefined;
  return (
    <Box
      {...props}
      direction={textDirection}
      defaults={{
        kind: "Divider",
        role: "separator",
        alignSelf: "stretch",
        flexShrink: 0,
        borderColor,
        ...line,
        ...props.defaults,
      }}
    />
  );
}
