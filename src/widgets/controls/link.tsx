import { type BoxProps, type Child, type Reactive, read, TextOrBox, useApp } from "../../core.js";
import { openLink, pressable } from "../press.js";

/** The props of `Link`. */
export interface LinkProps extends BoxProps {
  /** Where it leads. It is also the link's text, if there are no children. None by default. */
  href?: Reactive<string | undefined>;
  /** Called in place of opening `href`. */
  onPress?: () => unknown;
}

/** Text that leads somewhere. It can stand inside a `Text`, or stand alone and hold any views. */
export function Link({ onPress, children, ...props }: LinkProps): Child {
  const app = useApp();
  const follow = (): unknown => (onPress ? onPress() : openLink(app, read(props.href)));
  return (
    <TextOrBox
      {...props}
      defaults={{
        kind: "Link",
        role: "link",
        focusable: true,
        cursor: "pointer",
        width: "max-content",
        height: "max-content",
        maxWidth: "100%",
        color: "accent",
        underline: true,
        hoverStyle: { bold: true },
        focusVisibleStyle: { inverse: true },
        disabledStyle: { color: "muted", underline: false, bold: false, cursor: "not-allowed" },
        ...pressable("enter", follow),
        ...props.defaults,
      }}
      href={() => (read(props.disabled) ? undefined : read(props.href))}
    >
      {children ?? props.href ?? props.label}
    </TextOrBox>
  );
}
