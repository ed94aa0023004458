import type { Child, Reactive, Signal, ViewProps } from "../../core.js";

export const CONTROL_NAMES = [
  "text",
  "password",
  "textarea",
  "color",
  "date",
  "time",
  "datetime",
  "stepper",
  "slider",
  "checkbox",
  "toggle",
  "radio",
  "select",
  "json",
] as const;

/** The name of a built-in control that a form can give to a field. */
export type ControlName = (typeof CONTROL_NAMES)[number];

/** Makes a field's control. Spread `props` on it, so that it has the label and the form can focus it. */
// A method's parameters are bivariant, which lets a caller say what type its own field holds.
/** The props of `CustomCo`. */
export type CustomControl = { make(value: Signal<unknown>, props: ViewProps): Child }["make"];

/** How a form shows one field. What is left out comes from the schema. */
export interface FieldOptions {
  /** The text that names the field. By default, it is the schema's title, or is made from the field's name. */
  label?: string;
  /** Shown beside the control while there is no error. Defaults to the schema's description. */
  description?: string;
  /** Shown in the control while it is empty. By default, the control chooses. */
  placeholder?: string;
  /** The name of a built-in control, or a function that makes one. By default, it is chosen from the schema. */
  control?: ControlName | CustomControl;
  /** Keeps the user from changing the field. Defaults to false. */
  disabled?: Reactive<boolean>;
  /** A hidden field keeps its value, and its errors show at the foot of the form. Defaults to false. */
  hidden?: Reactive<boolean>;
}
