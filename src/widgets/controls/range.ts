import { clamp, computed, type Reactive, type ReadonlySignal, read } from "../../core.js";
import { isLive } from "../live-data.js";

/** The numbers that a `Slider` or a `Stepper` can hold. */
export interface RangeProps {
  /** The least value. Defaults to 0 for a `Slider`, and to no limit for a `Stepper`. */
  min?: Reactive<number | undefined>;
  /** The greatest value. Defaults to 100 for a `Slider`, and to no limit for a `Stepper`. */
  max?: Reactive<number | undefined>;
  /** How far one key moves it. Defaults to 1. */
  step?: Reactive<number | undefined>;
}

function decimals(value: number): number {
  const [digits = "", exponent] = value.toExponential().split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent));
}

export class NumberRange {
  /** Steps are counted from here. */
  private readonly origin: number;
  /** Of a number on a step. */
  readonly decimals: number;

  constructor(
    readonly min: number,
    readonly max: number,
    readonly step: number,
    /** Whether the limits that were given hold no number for now. The control is then disabled. */
    readonly isEmpty = false,
  ) {
    this.origin = Number.isFinite(min) ? min : 0;
    this.decimals = Math.min(100, Math.max(decimals(step), decimals(this.origin)));
  }

  limit(value: number): number {
    return clamp(value, this.min, this.max);
  }

  nearest(value: number): number {
    if (value >= this.max) return this.max;
    return this.at(Math.round((value - this.origin) / this.step));
  }

  /** Some steps on. From between two steps, the first move is to the one that lies that way. */
  move(value: number, count: number): number {
    const exact = (this.limit(value) - this.origin) / this.step;
    const from = Math.abs(exact - Math.round(exact)) < 1e-7 ? Math.round(exact) : exact;
    return this.at((count > 0 ? Math.floor(from) : Math.ceil(from)) + count);
  }

  /** Rounded, so that three steps of 0.1 are 0.3. */
  private at(steps: number): number {
    return this.limit(Number((this.origin + steps * this.step).toFixed(this.decimals)) + 0);
  }
}

/** Limits that are crossed or not numbers give an empty range if they are live, and are a mistake if they are not. */
export function rangeOf(props: RangeProps, kind: string, widest: [number, number]): ReadonlySignal<NumberRange> {
  return computed(() => {
    const [min, max, given] = [read(props.min) ?? widest[0], read(props.max) ?? widest[1], read(props.step) ?? 1];
    const isStep = given > 0 && given < Infinity;
    if (!isStep && !isLive(props.step) && !Number.isNaN(given))
      throw new RangeError(`Invalid step={${given}} on <${kind}>: it must be above 0.`);
    const step = isStep ? given : 1;
    const isBounded = Number.isFinite(widest[1]) ? Number.isFinite(max - min) : min < Infinity && max > -Infinity;
    if (min <= max && isBounded) return new NumberRange(min, max, step);
    // NaN and infinities are what sums over no data give, so they are no mistake even in a plain value.
    const isWritten = !isLive(props.min) && !isLive(props.max) && Number.isFinite(min - max);
    if (isWritten) throw new RangeError(`Invalid range on <${kind}>: from ${min} to ${max}.`);
    const only = [min, max].find(Number.isFinite) ?? 0;
    return new NumberRange(only, only, step, true);
  });
}
