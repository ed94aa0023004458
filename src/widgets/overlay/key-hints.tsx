import {
  type Child,
  computed,
  For,
  onLayout,
  parseKeys,
  Row,
  Show,
  signal,
  Text,
  useKeyboard,
  useLocale,
  type ViewProps,
} from "../../core.js";
import { type Command, useAppCommands } from "./commands.js";
import { keyLabel } from "./key-label.js";

/** The commands that a key would run now, each with the first of its keys that would. */
function useWorkingKeys(): () => ReadonlyMap<Command, string> {
  const commands = useAppCommands();
  const keyboard = useKeyboard();
  const find = (): Map<Command, string> => {
    const working = new Map<Command, string>();
    for (const command of commands.offered.value) {
      const runsIt = (keys: string): boolean => {
        const handler = keyboard.handlerOf(parseKeys(keys)[0] as string);
        // A view may bind the same function, to get the key before a field does.
        return handler === command.run || (handler !== undefined && commands.byHandler.get(handler) === command);
      };
      const keys = command.hint === false ? undefined : commands.keysOf(command).find(runsIt);
      if (keys) working.set(command, keys);
    }
    return working;
  };
  // Focus, traps and scroll ranges are not signals, but each change of them leads to a layout.
  const layouts = signal(0);
  onLayout(() => layouts.value++);
  let last = new Map<Command, string>();
  const working = computed(() => {
    void layouts.value;
    const found = find();
    const order = [...last.keys()];
    const isSame = [...found].every(([command, keys], index) => order[index] === command && last.get(command) === keys);
    // An equal answer must change no view, or each layout would ask for another.
    if (!isSame || found.size !== last.size) last = found;
    return last;
  });
  return () => working.value;
}

const Keys = ({ children }: { children: Child }): Child => (
  <Text bold color="accent">
    {children}
  </Text>
);

/** The keys of the sequence that has been started, and those that may follow. */
function Continuations(): Child {
  const locale = useLocale();
  const { byHandler } = useAppCommands();
  const keyboard = useKeyboard();
  // Bindings come newest first, and hints oldest first.
  const rest = (): Child =>
    keyboard
      .continuations()
      .reverse()
      .map(({ keys, handler }) => (
        <Text ellipsis>
          <Keys>{keyLabel(keys, locale)}</Keys> {byHandler.get(handler)?.label}
        </Text>
      ));
  return (
    <>
      <Text role="status" bold color="text">
        {() => keyLabel(keyboard.pending(), locale)} …
      </Text>
      {rest}
    </>
  );
}

/**
 * One row of the keys that would run a command now. Each can be clicked, and those that do not fit are left out. While a
 * sequence is pending, it shows the keys that may follow.
 */
export function KeyHints(props: ViewProps): Child {
  const locale = useLocale();
  const keyboard = useKeyboard();
  const working = useWorkingKeys();
  return (
    <Row
      {...props}
      defaults={{
        kind: "KeyHints",
        role: "toolbar",
        label: () => locale.word("keys", "Keys"),
        height: 1,
        flexWrap: "wrap",
        columnGap: 3,
        color: "muted",
        ...props.defaults,
      }}
    >
      <Show when={() => keyboard.pending() === ""} fallback={<Continuations />}>
        <For each={() => [...working().keys()]}>
          {(command) => (
            <Text role="button" ellipsis cursor="pointer" hoverStyle={{ color: "text" }} onClick={() => command.run()}>
              <Keys>{() => keyLabel(working().get(command) ?? "", locale)}</Keys> {command.label}
            </Text>
          )}
        </For>
      </Show>
    </Row>
  );
}
