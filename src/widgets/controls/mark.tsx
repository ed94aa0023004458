import { type Child, Text } from "../../core.js";

/** The sign before a control's text, for each of its two states. They differ in shape, not only in colour. */
export function Mark({ on, signs }: { on: () => boolean; signs: readonly [off: string, on: string] }): Child {
  return (
    <Text
      decorative
      selectable
      wrap={false}
      flexShrink={0}
      underline={false}
      color={() => (on() ? "accent" : undefined)}
    >
      {() => signs[on() ? 1 : 0]}
    </Text>
  );
}
