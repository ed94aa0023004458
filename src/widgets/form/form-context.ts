import { createContext, useContext } from "../../core.js";
import type { FormModel } from "./model.js";

/** Where in a form a field is mounted. */
export interface FormContextValue {
  readonly form: FormModel;
  readonly step: () => number;
  /** How far the groups around it have moved it in. */
  readonly indent: number;
  /** Whether the form, or a group around it, is disabled. */
  readonly disabled: () => boolean;
}

export const FormContext = /* @__PURE__ */ createContext<FormContextValue | undefined>(undefined);

export function useFormContext(): FormContextValue {
  const context = useContext(FormContext);
  if (!context) throw new Error("<FormField> must be inside a <Form>.");
  return context;
}
