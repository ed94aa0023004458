import {
  type BoxProps,
  type Child,
  type Color,
  read,
  signal,
  Text,
  TextOrBox,
  useApp,
  useInterval,
  useLocale,
} from "../../core.js";
import { disabledText } from "../disabled.js";

/** The props of `Spinner`. Its children are its text. */
export interface SpinnerProps extends BoxProps {
  /** The texts that it shows in turn. Defaults to turning braille dots. */
  frames?: readonly string[];
  /** How long each picture shows, in milliseconds. Defaults to 80. */
  interval?: number;
}

/** Shows that something is under way. It stands still while it is disabled, or the user asks for less motion. */
export function Spinner({ frames = [..."⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"], interval = 80, children, ...props }: SpinnerProps): Child {
  const { word } = useLocale();
  const { environment } = useApp();
  const frame = signal(0);
  const moves = (): boolean =>
    environment.value.interactive && !environment.value.reducedMotion && !read(props.disabled);
  useInterval(
    () => frame.value++,
    () => (moves() ? interval : undefined),
  );
  const label = children === undefined ? () => word("loading", "Loading") : undefined;
  // With no text to colour, `color` is meant for the picture.
  const color = (): Color => (children === undefined ? read(props.color) : undefined) ?? "accent";
  return (
    <TextOrBox
      {...props}
      defaults={{ kind: "Spinner", role: "status", label, disabledStyle: disabledText(), ...props.defaults }}
    >
      <Text color={color} decorative>
        {() => frames[frame.value % frames.length]}
      </Text>
      {children !== undefined && [" ", children]}
    </TextOrBox>
  );
}
