import { type Child, onCleanup, Row, signal, Text, useLayer, useLocale } from "../../core.js";
import { Button } from "../button.js";
import { TextInput } from "../input/index.js";
import { ScrollView } from "../scroll-view.js";
import { Dialog, type DialogProps } from "./dialog.js";

/** The wording of a standard dialog. */
export interface DialogOptions {
  title?: string;
  okLabel?: string;
  cancelLabel?: string;
  /** Marks the action as one that destroys something, and starts with focus on Cancel. */
  danger?: boolean;
}

/** The wording of a prompt, and how its field starts. */
export interface PromptOptions extends DialogOptions {
  value?: string;
  placeholder?: string;
  password?: boolean;
}

/** Dialogs that a handler can await. One still open when the calling component is removed counts as dismissed. */
export interface Dialogs {
  alert(message: Child, options?: DialogOptions): Promise<void>;
  confirm(message: Child, options?: DialogOptions): Promise<boolean>;
  /** Gives undefined if it is dismissed. */
  prompt(message: string, options?: PromptOptions): Promise<string | undefined>;
  /**
   * Shows a view until it calls `close`, and gives what that was called with. With `dialog`, such as `{ title }`, the view
   * is put in a `Dialog` that has those props. Without it, the view must be a `Dialog` or another overlay itself.
   */
  open<T>(
    view: (close: (result?: T) => void) => Child,
    dialog?: Omit<DialogProps, "open" | "children">,
  ): Promise<T | undefined>;
}

interface QuestionProps extends DialogOptions {
  message: Child;
  field?: Child;
  cancels: boolean;
  answer: (accepted: boolean) => void;
}

function Question({
  title,
  okLabel,
  cancelLabel,
  danger = false,
  message,
  field,
  cancels,
  answer,
}: QuestionProps): Child {
  const { word } = useLocale();
  const cautious = danger && cancels;
  return (
    <Dialog
      title={title}
      role="alertdialog"
      label={title ?? (typeof message === "string" ? message : undefined)}
      onClose={() => answer(false)}
    >
      <ScrollView>{message}</ScrollView>
      {field}
      <Row gap={1} justifyContent="end">
        {cancels && (
          <Button autoFocus={!field && cautious} onPress={() => answer(false)}>
            {cancelLabel ?? (() => word("cancel", "Cancel"))}
          </Button>
        )}
        <Button
          autoFocus={!field && !cautious}
          minWidth={8}
          variant={danger ? "danger" : "primary"}
          onPress={() => answer(true)}
        >
          {okLabel ?? (() => word("ok", "OK"))}
        </Button>
      </Row>
    </Dialog>
  );
}

/** Gives `alert`, `confirm`, `prompt` and `open`. */
export function useDialogs(): Dialogs {
  const mountLayer = useLayer();
  const pending = new Set<() => void>();
  let removed = false;
  onCleanup(() => {
    removed = true;
    for (const dismiss of pending) dismiss();
  });

  const open = <T,>(view: (close: (result?: T) => void) => Child, dialog?: DialogProps): Promise<T | undefined> =>
    new Promise((resolve) => {
      if (removed) return resolve(undefined);
      let remove: (() => void) | undefined;
      const close = (result?: T): void => {
        pending.delete(close);
        remove?.();
        resolve(result);
      };
      const Content = (): Child => view(close);
      const dismiss = (): unknown => {
        close();
        return dialog?.onClose?.();
      };
      pending.add(close);
      remove = mountLayer(
        dialog ? (
          <Dialog {...dialog} onClose={dismiss}>
            <Content />
          </Dialog>
        ) : (
          <Content />
        ),
      );
      if (!pending.has(close)) remove();
    });
  const ask = async (props: Omit<QuestionProps, "answer">): Promise<boolean> =>
    (await open<boolean>((close) => <Question {...props} answer={close} />)) === true;

  return {
    open,
    alert: async (message, options) => void (await ask({ ...options, message, cancels: false })),
    confirm: (message, options) => ask({ ...options, message, cancels: true }),
    prompt: (message, { value = "", placeholder, password, ...options } = {}) =>
      open<string>((close) => {
        const text = signal(value);
        const field = (
          <TextInput
            autoFocus
            label={message}
            value={text}
            placeholder={placeholder}
            password={password}
            onSubmit={close}
          />
        );
        return (
          <Question
            {...options}
            message={<Text>{message}</Text>}
            field={field}
            cancels
            answer={(accepted) => close(accepted ? text.value : undefined)}
          />
        );
      }),
  };
}
