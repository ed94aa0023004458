import {
  computed,
  type KeyHandler,
  type KeyProbe,
  onCleanup,
  parseKeys,
  type Reactive,
  type ReadonlySignal,
  read,
  signal,
  useActive,
  useKeyboard,
  useKeys,
  useLocale,
} from "../../core.js";
import { alternativesOf, claiming } from "../key-claims.js";
import { keyLabel } from "./key-label.js";
import { perApp } from "./per-app.js";

/** Something that the user can do, by name. */
export interface Command {
  label: Reactive<string>;
  run: () => unknown;
  /** Its chords or sequences, separated by spaces. Menus show the first, and hints the first that would work. */
  keys?: string;
  /** The name by which `useKeymap` gives it other keys. Defaults to its label. */
  id?: string;
  /** The menu of the `MenuBar` that lists it. */
  menu?: string;
  /** The heading under which `KeyHelp` and the palette list it. Defaults to its `menu`. */
  group?: Reactive<string>;
  disabled?: Reactive<boolean | undefined>;
  /** With false, `KeyHints` leaves it out. */
  hint?: boolean;
}

interface Offer {
  readonly commands: readonly Command[];
  readonly active: ReadonlySignal<boolean>;
}

/** The keys that a user has given to commands, by id. */
export type Rebindings = ReadonlyMap<string, readonly string[]>;

/** The commands of an app, and their keys. */
class Commands {
  readonly offers = signal<readonly Offer[]>([]);
  /** The keymaps in use, newest first. */
  readonly keymaps = signal<readonly ReadonlySignal<Rebindings>[]>([]);
  readonly byHandler = new WeakMap<KeyHandler, Command>();
  /** The commands on offer, in the order in which they were made. */
  readonly offered = computed(() =>
    this.offers.value.flatMap(({ commands, active }) => (active.value ? commands : [])),
  );
  /** The keys that the user gave to the commands on offer. No other command keeps one of these as its default. */
  private readonly reserved = computed(
    () => new Set(this.offered.value.flatMap((command) => this.rebound(command) ?? []).flatMap(parseKeys)),
  );

  /** The chords and sequences of a command, after rebinding. */
  keysOf(command: Command): readonly string[] {
    const defaults = alternativesOf(command.keys ?? "");
    if (this.keymaps.value.length === 0) return defaults;
    return this.rebound(command) ?? defaults.filter((keys) => !this.reserved.value.has(parseKeys(keys)[0] as string));
  }

  private rebound(command: Command): readonly string[] | undefined {
    const id = command.id ?? read(command.label);
    return this.keymaps.value.find((keymap) => keymap.value.has(id))?.value.get(id);
  }
}

export const useAppCommands = /* @__PURE__ */ perApp(() => new Commands());

export const isDisabled = (command: Pick<Command, "disabled">): boolean => read(command.disabled) === true;

/** Offers commands while the calling component shows: binds their keys, and lists them in menus, the palette and hints. */
export function useCommands(commands: readonly Command[]): void {
  const all = useAppCommands();
  const { offers } = all;
  const offer = { commands, active: useActive() };
  for (const command of commands) {
    // The keys are bound one by one below, so this is the only place where "g g" can be seen whole and warned of.
    if (command.keys?.trim()) parseKeys(command.keys);
    const isEnabled = (): boolean => !isDisabled(command);
    const handler = claiming(isEnabled, () => isEnabled() && Promise.resolve(command.run()));
    all.byHandler.set(handler, command);
    useKeys(() => Object.fromEntries(all.keysOf(command).map((keys) => [keys, handler])));
  }
  offers.value = [...offers.peek(), offer];
  onCleanup(() => {
    offers.value = offers.peek().filter((other) => other !== offer);
  });
}

/** Gives a function for the label of a command's first keys, after rebinding. */
export function useShortcutLabel(): (command: Command) => string {
  const locale = useLocale();
  const commands = useAppCommands();
  return (command) => keyLabel(commands.keysOf(command)[0], locale);
}

/** Gives a wrapper for the handler of a widget's plain letter, which then leaves that key to a command that has it. */
export function useYieldToCommands(): (handler: KeyHandler) => KeyHandler {
  const commands = useAppCommands();
  const keyboard = useKeyboard();
  const isFree = ({ key }: KeyProbe): boolean =>
    !commands.offered.value.some(
      (command) => !isDisabled(command) && commands.keysOf(command).flatMap(parseKeys).includes(key),
    );
  return (handler) =>
    claiming(isFree, (event) => {
      // A command behind an open dialog would not get the key.
      const next = isFree(event) ? undefined : keyboard.handlerOf(event.key);
      return next && commands.byHandler.has(next) ? false : handler(event);
    });
}
