import { signal } from "triptych-ui";

export const imported = signal(false);
