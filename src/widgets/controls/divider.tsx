import { Box, type Child, type ViewProps } from "../../core.js";

/** The props of `Divider`. */
export interface DividerProps extends Omit<ViewProps, "direction"> {
  /**
   * A horizontal one goes between the children of a column, and a vertical one between those of a row. `"horizontal"`
   * unless given.
   */
  direction?: "horizontal" | "vertical" | "ltr" | "rtl";
}

/** A line between two parts. A horizontal one shows its `title`. */
export function Divider({ direction = "horizontal", ...props }: DividerProps): Child {
  const line = direction === "vertical" ? { borderLeft: true, width: 1 } : { borderTop: true, height: 1 };
  // With no title to colour, `color` is meant for the line.
  const borderColor = props.title === undefined ? props.color : undefined;
  return (
    <Box
      {...props}
      direction={direction === "ltr" || direction === "rtl" ? direction : undefined}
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
