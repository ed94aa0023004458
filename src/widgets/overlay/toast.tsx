import {
  type Child,
  For,
  type Locale,
  LocaleProvider,
  Portal,
  Row,
  type Signal,
  signal,
  Text,
  TextOrBox,
  useKeys,
  useLayer,
  useLocale,
  useTimeout,
} from "../../core.js";
import { perApp } from "./per-app.js";
import { SURFACE, swallow, useCramped } from "./surface.js";

/** How a toast looks and how long it stays. */
export interface ToastOptions {
  variant?: "info" | "success" | "warning" | "danger";
  /** In milliseconds. Defaults to 4000. With `Infinity` it stays until a click or Escape, or until it is dismissed. */
  duration?: number;
}

interface Notice extends ToastOptions {
  readonly message: Child;
  /** Toasts share one layer, but each keeps the locale of the component that showed it. */
  readonly locale: Locale;
  dismiss(): void;
}

/** Later toasts wait their turn. */
const SHOWN = 4;
const LOOKS = {
  info: ["●", "accent"],
  success: ["✓", "success"],
  warning: ["▲", "warning"],
  danger: ["✗", "danger"],
} as const;

function Toast({ message, variant = "info", duration = 4000, dismiss }: Notice): Child {
  const [mark, color] = LOOKS[variant];
  const hovered = signal(false);
  useTimeout(dismiss, () => (hovered.value || duration === Infinity ? undefined : duration));
  if (duration === Infinity) useKeys({ escape: dismiss });
  return (
    <Row
      onClick={(event) => {
        swallow(event);
        dismiss();
      }}
      onPointerEnter={() => (hovered.value = true)}
      onPointerLeave={() => (hovered.value = false)}
      defaults={{
        ...SURFACE,
        kind: "Toast",
        role: variant === "danger" ? "alert" : "status",
        borderColor: color,
        paddingX: 1,
        gap: 1,
        maxWidth: 48,
      }}
    >
      <Text color={color} decorative>
        {mark}
      </Text>
      <TextOrBox>{message}</TextOrBox>
    </Row>
  );
}

const useQueue = /* @__PURE__ */ perApp((): { notices: Signal<Notice[]>; remove?: () => void } => ({
  notices: signal([]),
}));

/** Gives a function that shows a brief message in the corner, without taking focus. That returns one that dismisses it. */
export function useToast(): (message: Child, options?: ToastOptions) => () => void {
  const queue = useQueue();
  const { notices } = queue;
  const mountLayer = useLayer();
  const cramped = useCramped();
  const locale = useLocale();

  return (message, options = {}) => {
    const { variant = "info", duration = 0 } = options;
    if (!Object.hasOwn(LOOKS, variant))
      throw new TypeError(`Invalid variant "${variant}" for a toast: expected ${Object.keys(LOOKS).join(", ")}.`);
    if (!(duration >= 0)) throw new RangeError(`A toast's duration must be 0 or more milliseconds, not ${duration}.`);
    const notice: Notice = {
      ...options,
      message,
      locale,
      dismiss() {
        notices.value = notices.peek().filter((other) => other !== notice);
        if (notices.peek().length > 0) return;
        queue.remove?.();
        queue.remove = undefined;
      },
    };
    notices.value = [...notices.peek(), notice];
    queue.remove ??= mountLayer(
      <Portal zIndex={1} justifyContent="end" alignItems="end" padding={() => (cramped() ? 0 : "1 2")}>
        <For each={() => notices.value.slice(0, SHOWN)}>
          {(shown) => (
            <LocaleProvider locale={shown.locale}>
              <Toast {...shown} />
            </LocaleProvider>
          )}
        </For>
      </Portal>,
    );
    return notice.dismiss;
  };
}
