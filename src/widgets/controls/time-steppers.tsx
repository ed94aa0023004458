import { type Child, Row, Text, useLocale, type ViewProps } from "../../core.js";
import { pad } from "./dates.js";
import { Stepper } from "./stepper.js";

interface TimeSteppersProps extends Pick<ViewProps, "autoFocus"> {
  time: () => string;
  onChange: (time: string) => void;
}

/** The hour and the minute of a time. */
export function TimeSteppers({ time, onChange, autoFocus }: TimeSteppersProps): Child {
  const { word } = useLocale();
  const part = (label: () => string, at: number, max: number): Child => (
    <Stepper
      label={label}
      autoFocus={at === 0 ? autoFocus : undefined}
      min={0}
      max={max}
      step={1}
      value={() => Number(time().slice(at, at + 2))}
      onChange={(number) => onChange(time().slice(0, at) + pad(number) + time().slice(at + 2))}
    />
  );
  return (
    <Row gap={1} justifyContent="center">
      {part(() => word("hour", "Hour"), 0, 23)}
      <Text decorative selectable>
        :
      </Text>
      {part(() => word("minute", "Minute"), 3, 59)}
    </Row>
  );
}
