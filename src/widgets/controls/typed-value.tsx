import {
  binding,
  bindMapped,
  type Child,
  computed,
  type KeyEvent,
  type Reactive,
  read,
  type Signal,
  useApp,
  useLocale,
  type ViewProps,
} from "../../core.js";
import { TextDirection } from "../input/field.js";
import { TextInput, type TextInputProps } from "../input/text-input.js";
import { forwarding } from "../key-claims.js";
import { useHandler } from "../use-handler.js";

/** The props of a control whose value can also be typed. */
export interface TypedValueProps extends ViewProps {
  /**
   * Shown while there is no text. By default, a date or a colour shows the pattern to type, and a number shows nothing.
   */
  placeholder?: Reactive<string>;
  /**
   * Called with typed text that is not a valid value. With it, such text stays when the user leaves the field.
   * Without it, the field goes back to a valid value.
   */
  onInvalid?: (text: string) => unknown;
}

interface Props<T> extends TypedValueProps, Pick<TextInputProps, "before" | "after" | "columns"> {
  value: Signal<T>;
  format: (value: T) => string;
  /** Undefined if the text is not a valid value. */
  parse: (text: string) => T | undefined;
  /** The valid value that some invalid text is closest to, if any is. */
  repair?: (text: string) => T | undefined;
  /** The control's own keys. They come before the field's, and after the user's handler. */
  keys: (event: KeyEvent) => unknown;
}

/** The field grows with what is typed, up to this many columns. */
const WIDEST = 24;

/** A text field for a value that is not text. The value follows each key that leaves the text valid. */
export function TypedValue<T>({
  value,
  format,
  parse,
  repair,
  keys,
  onInvalid,
  columns = 1,
  ...props
}: Props<T>): Child {
  const { color } = useApp().environment.peek();
  const locale = useLocale();
  // Text that was typed in one locale could mean another value in the next, so it is written afresh.
  const mapped = computed(() => {
    void locale.tag;
    return bindMapped(value, format, parse);
  });
  const text = binding(
    () => mapped.value.value,
    (typed) => {
      mapped.value.value = typed;
    },
  );
  const reportInvalid = useHandler(onInvalid);
  const isValid = (): boolean => parse(text.value) !== undefined;
  const isFaulty = (): boolean => text.value !== "" && !isValid();

  /** The value from before the user began to type, and the one that the typing has led to. */
  let run: { from: T; to: T } | undefined;
  const valueBefore = (): T => (run && Object.is(run.to, value.value) ? run.from : value.value);

  /** Returns whether the text had to be corrected. */
  const settle = (): boolean => {
    const corrects = !isValid() && text.value !== format(value.value);
    // "2026-02-30" passes through the valid "2026-02-3", which the user never meant.
    const fallback = corrects ? (repair?.(text.value) ?? valueBefore()) : undefined;
    run = undefined;
    if (!isValid() && (onInvalid || !corrects)) return false;
    text.value = format(fallback ?? value.value);
    return corrects;
  };
  return (
    <TextDirection.Provider value="ltr">
      <TextInput
        {...props}
        value={binding(
          () => text.value,
          (typed) => {
            const from = valueBefore();
            // The handler may change the value, which would drop a text that was written before it.
            if (parse(typed) === undefined) reportInvalid(typed);
            text.value = typed;
            run = { from, to: value.value };
          },
        )}
        columns={() => Math.max(read(columns), Math.min(WIDEST, text.value.length + 1))}
        ranges={() => (isFaulty() && !color ? [{ start: 0, end: text.value.length, underline: true }] : [])}
        defaults={{ color: () => (isFaulty() ? "danger" : undefined), ...props.defaults }}
        onBlur={(event) => {
          // Passing through a field must not rewrite a value that is spelled another way.
          // Nor is typing over when the field is disabled, as it is while its limits hold no value.
          if (run && event.target === event.currentTarget && !read(props.disabled)) settle();
          return props.onBlur?.(event);
        }}
        onKey={forwarding([props.onKey, keys], (event) => {
          const result = props.onKey?.(event);
          if (event.defaultPrevented || event.target !== event.currentTarget) return result;
          // A corrected value is shown before Enter can submit it.
          if (event.key === "enter" && settle()) event.preventDefault();
          else keys(event);
          // A step that ends at a limit changes no value, and would leave half-typed text standing.
          if (event.defaultPrevented) text.value = format(value.value);
          return result;
        })}
      />
    </TextDirection.Provider>
  );
}
