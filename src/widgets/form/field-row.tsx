import {
  Box,
  type Child,
  computed,
  onCleanup,
  Row,
  read,
  type Signal,
  signal,
  Text,
  textWidth,
  untracked,
  type View,
  type ViewProps,
} from "../../core.js";
import { part } from "../part.js";
import type { FormContextValue } from "./form-context.js";
import type { Problem, Slot } from "./model.js";
import type { Path } from "./paths.js";

const LONGEST_LABEL = 24;
const CONTROL_WIDTH = 30;

/** The first error that belongs to a field. If it is about a part of the field's value, the message names that part. */
export function messageFor(problems: readonly Problem[], slot: Slot): string | undefined {
  const problem = problems.find((one) => one.slot === slot);
  const part = problem?.path.slice(slot.path.length).filter((key) => !/^\d+$/.test(key)) ?? [];
  return problem && (part.length > 0 ? `${part.join(".")}: ` : "") + problem.message;
}

export function ErrorText({ children }: { children: string }): Child {
  return (
    <Row role="alert" color="danger" gap={1}>
      <Text decorative>✗</Text>
      <Text>{children}</Text>
    </Row>
  );
}

export interface FieldRowProps extends ViewProps {
  context: FormContextValue;
  path: Path;
  value: Signal<unknown>;
  label: string;
  description: () => string | undefined;
  control: (props: ViewProps) => Child;
  secret: boolean;
  /** Shown right after the control. */
  action?: Child;
}

/** A label, a control, and beside them its error or its description. Parts that lack the room go underneath. */
export const FieldRow = /* @__PURE__ */ part(function FieldRow({
  context,
  path,
  value,
  label,
  description,
  control,
  action,
  secret,
  ...props
}: FieldRowProps): Child {
  const { form, step, indent } = context;
  const wantsFocus = signal(false);
  const focused = signal(false);
  /**
   * Whether to show the field's error: the user has changed and left it, or it already had an error when it was
   * focused.
   */
  const judged = signal(false);
  let valueAtFocus: unknown;
  let row: View | undefined;

  const takesFocus = (): boolean => !untracked(() => read(props.disabled));
  const focus = (): void => {
    wantsFocus.value = takesFocus();
    row?.scrollIntoView();
  };
  const labelWidth = label === "" ? 0 : indent + Math.min(LONGEST_LABEL, textWidth(label));
  const slot: Slot = { path, step, labelWidth, secret, takesFocus, visit: focus, top: () => row?.bounds.y ?? 0 };
  onCleanup(form.register(slot));
  const isBlank = (): boolean =>
    [undefined, null, "", false].includes(value.value as string) || isEmptyList(value.value);
  const error = computed(() => {
    const shows = form.attempted.value >= step() || judged.value || (!focused.value && !isBlank());
    return shows ? messageFor(form.problems.value, slot) : undefined;
  });

  return (
    <Row
      {...props}
      defaults={{
        kind: "FormField",
        flexWrap: "wrap",
        columnGap: 2,
        ref(view) {
          row = view;
        },
        onFocus({ related }) {
          form.focusedPath = path;
          wantsFocus.value = false;
          if (row?.contains(related)) return;
          judged.value = error.value !== undefined;
          focused.value = true;
          valueAtFocus = value.value;
        },
        onBlur({ related }) {
          form.focusedPath = undefined;
          wantsFocus.value = false;
          if (row?.contains(related)) return;
          judged.value =
            form.problems.value.some((one) => one.slot === slot) && (judged.value || value.value !== valueAtFocus);
          focused.value = false;
        },
      }}
    >
      {label !== "" && (
        <Text
          decorative
          width={() => form.labelWidth.value - indent}
          color={() => (focused.value ? "accent" : read(props.disabled) ? "muted" : undefined)}
          bold={() => focused.value || undefined}
          onClick={focus}
        >
          {label}
        </Text>
      )}
      <Row flexBasis={CONTROL_WIDTH} flexGrow={1} flexShrink={1} flexWrap="wrap" columnGap={2}>
        <Row width={CONTROL_WIDTH} maxWidth="100%" gap={1}>
          <Box flex={1}>{control({ label: label || undefined, autoFocus: wantsFocus, disabled: props.disabled })}</Box>
          {action}
        </Row>
        {() =>
          (error.value ?? description()) !== undefined && (
            <Box flexBasis={20} flexGrow={1} flexShrink={1} color="muted">
              {error.value === undefined ? description() : <ErrorText>{error.value}</ErrorText>}
            </Box>
          )
        }
      </Row>
    </Row>
  );
});

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;
