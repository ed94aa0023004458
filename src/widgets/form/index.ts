export type { ControlName, CustomControl, FieldOptions } from "./field-options.js";
export { FormField, type FormFieldProps } from "./fields.js";
export { Form, type FormControl, type FormProps, type FormStep } from "./form.js";
export type { FormSchema } from "./standard-schema.js";
