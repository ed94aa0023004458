import { createContext, useContext } from "../../core.js";
import type { FormModel } from "./model.js";

/** Where in a form a field is mounted. */
export interface Place {
  readonly form: FormModel;
  readonly step: () => number;
  /** How far the groups around it have moved it in. */
  readonly indent: number;
  /** Whether the form, or a group around it, is disabled. */
  readonly disabled: () => boolean;
}

export const FormPlace = /* @__PURE__ */ createContext<Place | undefined>(undefined);

export function usePlace(): Place {
  const place = useContext(FormPlace);
  if (!place) throw new Error("<FormField> must be inside a <Form>.");
  return place;
}
