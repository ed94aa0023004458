import { type Reactive, read, Signal } from "../../core.js";
import type { Axis } from "./scale.js";

/** Whether a prop follows changing data, which may be wrong for a while. A wrong plain value is a mistake, and throws. */
export const isLive = (prop: unknown): boolean => typeof prop === "function" || prop instanceof Signal;

/** The data of a chart. Live data that has yet to load counts as none. */
export const readData = <T>(prop: Reactive<T>): T => (isLive(prop) ? (read(prop) ?? ([] as T)) : read(prop));

/** An axis without the ends that cannot be used for now. Such an end follows the data, as if it were left out. */
export function readAxis(prop: Reactive<Axis> | undefined): Axis {
  const axis = read(prop) ?? {};
  const usable = (end: Axis["min"]): Axis["min"] => {
    if (end === undefined || end === null || !Number.isFinite(Number(end))) return undefined;
    return isLive(prop) && axis.scale === "log" && Number(end) <= 0 ? undefined : end;
  };
  const [min, max] = [usable(axis.min), usable(axis.max)];
  return isLive(prop) && Number(min) > Number(max)
    ? { ...axis, min: undefined, max: undefined }
    : { ...axis, min, max };
}
