import type { Locale } from "../../core.js";
import { percentText } from "../../widgets/numbers.js";
import type { Status, TaskState } from "./task-state.js";

const BYTE_UNITS = ["B", "kB", "MB", "GB", "TB", "PB"];

/** One decimal place shows only where it matters. */
function rounded(value: number, locale: Locale): string {
  const number = Number(value.toFixed(value < 100 ? 1 : 0));
  return locale.numberFormat()?.format(number) ?? String(number);
}

function amountText(amount: number, unit: string | undefined, locale: Locale): string {
  if (unit !== "bytes") return rounded(amount, locale) + (unit ? ` ${unit}` : "");
  const power = Math.min(BYTE_UNITS.length - 1, Math.floor(Math.log10(Math.max(1, amount)) / 3));
  return `${rounded(amount / 1000 ** power, locale)} ${BYTE_UNITS[power]}`;
}

function englishDuration(seconds: number): string {
  if (seconds < 60) return `${seconds}s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes}m ${seconds % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}

/** Less than a second is not worth saying. */
export const durationText = (ms: number, locale: Locale): string =>
  ms < 1000 ? "" : locale.word("duration", englishDuration)(Math.floor(ms / 1000));

export const statusText = (status: Status, locale: Locale): string => locale.word("taskStates", {})[status] ?? status;

export function attemptText({ attempt, task }: TaskState, locale: Locale): string {
  if (!task.retries) return "";
  const word = locale.word("attempt", (number, count) => `attempt ${number} of ${count}`);
  return word(attempt.value, task.retries + 1);
}

export const joined = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(" · ");

/** The amount that a task has counted, or nothing if it has counted none. */
export const completedText = ({ completed, task }: TaskState, locale: Locale): string =>
  completed.value > 0 && task.unit ? amountText(completed.value, task.unit, locale) : "";

/** Such as "40% · 4 MB/10 MB · 2 MB/s · 3s left". Without a total, there is only the amount and the rate. */
export function progressText(state: TaskState, now: number, locale: Locale): string {
  const { unit } = state.task;
  const [completed, total, rate] = [state.completed.value, state.total.value, state.rate(now)];
  const speed = rate !== undefined && locale.word("rate", (amount) => `${amount}/s`)(amountText(rate, unit, locale));
  if (total === undefined || !Number.isFinite(total)) return joined(amountText(completed, unit, locale), speed);
  const done = amountText(completed, unit === "bytes" ? unit : undefined, locale);
  const time = rate && completed < total && durationText(Math.ceil((total - completed) / rate) * 1000, locale);
  const left = time ? locale.word("timeLeft", (duration) => `${duration} left`)(time) : "";
  // Rounding down keeps 100% for work that is all done.
  const percent = percentText(Math.floor(state.share * 100 + 1e-9) / 100, locale);
  return joined(percent, `${done}/${amountText(total, unit, locale)}`, speed, left);
}
