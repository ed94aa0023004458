// Every runtime has this, though the language itself does not.
declare const console: { warn(message: string): void };

/** Warns of something that goes wrong in production too. A mistake in an app's code belongs in `src/mistakes`. */
export const warn = (message: string): void => console.warn(message);
