import {
  computed,
  onCleanup,
  type Reactive,
  type ReadonlySignal,
  read,
  signal,
  useActive,
  useKeys,
} from "../../core.js";
import { perApp } from "./per-app.js";

export { keyLabel } from "./key-label.js";

/** Something that the user can do, by name. */
export interface Command {
  label: Reactive<string>;
  run: () => unknown;
  /** Its chords, separated by spaces. Menus and hints show the first. */
  keys?: string;
  /** The menu of the `MenuBar` that lists it. */
  menu?: string;
  disabled?: Reactive<boolean | undefined>;
  /** With false, `KeyHints` leaves it out. */
  hint?: boolean;
}

interface Offer {
  readonly commands: readonly Command[];
  readonly active: ReadonlySignal<boolean>;
}

const useOffers = /* @__PURE__ */ perApp(() => signal<readonly Offer[]>([]));

export const isDisabled = (command: Pick<Command, "disabled">): boolean => read(command.disabled) === true;

/** Offers commands while the calling component shows: binds their keys, and lists them in menus, the palette and hints. */
export function useCommands(commands: readonly Command[]): void {
  const offers = useOffers();
  const offer = { commands, active: useActive() };
  for (const command of commands) {
    if (command.keys) useKeys({ [command.keys]: () => !isDisabled(command) && Promise.resolve(command.run()) });
  }
  offers.value = [...offers.peek(), offer];
  onCleanup(() => {
    offers.value = offers.peek().filter((other) => other !== offer);
  });
}

/** The commands on offer, in the order in which they were made. */
export function useOfferedCommands(): ReadonlySignal<readonly Command[]> {
  const offers = useOffers();
  return computed(() => offers.value.flatMap(({ commands, active }) => (active.value ? commands : [])));
}
