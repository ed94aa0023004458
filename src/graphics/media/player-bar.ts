import {
  clamp,
  type Defaults,
  keyHandler,
  type Locale,
  type Painter,
  type PointerEvent,
  type ReadonlySignal,
  type Size,
  signal,
  textWidth,
  useLocale,
} from "../../core.js";
import type { Transport } from "./transport.js";

const SKIP_SECONDS = 5;
const VOLUME_STEPS = 10;

function clockText(seconds: number, locale: Locale): string {
  const [hours, minutes, rest] = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(Math.floor);
  const two = (part = 0): string => String(part).padStart(2, "0");
  const plain = `${hours ? `${hours}:${two(minutes)}` : minutes}:${two(rest)}`;
  const format = locale.numberFormat();
  return format ? plain.replace(/\d/g, (digit) => format.format(Number(digit))) : plain;
}

interface Bar {
  defaults: Defaults;
  cover: Defaults;
  draw(painter: Painter, y: number): void;
}

/** The controls of a player: its last row, its keys and what the pointer does. With `sound`, it has a volume too. */
export function playerBar(
  { playing, time, volume, muted }: Transport,
  duration: () => number,
  room: ReadonlySignal<Size>,
  sound: { readonly silence: ReadonlySignal<Error | undefined> } | undefined,
): Bar {
  const locale = useLocale();
  const { word } = locale;
  const focused = signal(false);
  let scrubbing = false;
  const total = (): string => (duration() < Infinity ? clockText(duration(), locale) : "");
  const elapsed = (): string => clockText(clamp(time.value || 0, 0, duration()), locale).padStart(total().length);
  const loudness = (): string => {
    if (!sound) return "";
    if (muted.value) return word("muted", "muted");
    if (sound.silence.value) return word("noSound", "no sound");
    return word("volume", (percent) => `vol ${percent}%`)(Math.round(volume.value * 100));
  };
  /** The columns at the right that tell of the sound. They keep their width, so that the track does not move. */
  const soundWidth = (): number => (sound ? Math.max(8, textWidth(loudness())) + 2 : 0);
  const toggleMuted = (): void => {
    muted.value = !muted.value;
  };
  const stepVolume = (steps: number): void => {
    volume.value = Math.round(volume.value * VOLUME_STEPS + steps) / VOLUME_STEPS;
    muted.value = false;
  };
  const track = (): { x: number; width: number } => {
    const x = elapsed().length + 6;
    return { x, width: total() ? room.value.width - x - total().length - 1 - soundWidth() : 0 };
  };
  const toggle = (): void => {
    playing.value = !playing.value;
  };
  const seek = (seconds: number): void => {
    time.value = clamp(seconds, 0, duration());
  };
  const isOnSound = ({ local }: PointerEvent): boolean =>
    local.y === room.value.height - 1 && local.x >= room.value.width - soundWidth();
  const scrub = ({ local }: PointerEvent): void => seek(((local.x - track().x) / (track().width - 1)) * duration());
  const state = (): string =>
    playing.value ? word("playing", "playing") : word("pausedAt", (at) => `paused at ${at}`)(elapsed().trim());

  return {
    defaults: {
      role: "group",
      focusable: true,
      valueText: () => (sound ? `${state()}, ${loudness()}` : state()),
      onFocus: () => (focused.value = true),
      onBlur: () => (focused.value = false),
      onKey: keyHandler({
        "space enter": toggle,
        left: () => seek(time.value - SKIP_SECONDS),
        right: () => seek(time.value + SKIP_SECONDS),
        home: () => seek(0),
        ...(sound && { up: () => stepVolume(1), down: () => stepVolume(-1), m: toggleMuted }),
      }),
    },
    cover: {
      onPointerDown(event) {
        scrubbing =
          event.button === "primary" &&
          event.local.y === room.value.height - 1 &&
          event.local.x >= track().x &&
          !isOnSound(event) &&
          track().width > 1;
        if (!scrubbing) return;
        event.capturePointer();
        scrub(event);
      },
      onPointerMove: (event) => scrubbing && event.button === "primary" && scrub(event),
      onClick: (event) => scrubbing || (isOnSound(event) ? toggleMuted() : toggle()),
    },
    draw(painter, y) {
      const { x, width } = track();
      painter.text(0, y, playing.value ? " ❚❚ " : " ▶  ", { color: "accent", bold: true, inverse: focused.value });
      painter.text(5, y, elapsed());
      const soundX = Math.max(x, room.value.width - textWidth(loudness()));
      if (sound)
        painter.text(soundX, y, loudness(), { color: sound.silence.value && !muted.value ? "warning" : "muted" });
      if (width <= 1) return;
      const done = Math.round(clamp(time.value / duration() || 0, 0, 1) * (width - 1));
      painter.text(x, y, `${"━".repeat(done)}●`, { color: "accent" });
      painter.text(x + done + 1, y, "─".repeat(width - done - 1), { color: "border" });
      painter.text(x + width + 1, y, total(), { color: "muted" });
    },
  };
}
