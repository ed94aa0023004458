import {
  Box,
  bindProp,
  type Child,
  computed,
  type Reactive,
  read,
  Show,
  signal,
  Text,
  useAfterTyping,
  useLocale,
  type ViewProps,
} from "../../core.js";
import { List, type ListControl } from "../data/list.js";
import { type FuzzyMatcher, markRanges, useFuzzy } from "../fuzzy.js";
import { TextInput } from "../input/index.js";
import { useMenuCursor } from "../menu-cursor.js";
import { type Command, isDisabled, useAppCommands, useCommands, useShortcutLabel } from "./commands.js";
import { CommandLine } from "./menu.js";
import { Modal } from "./modal.js";
import { useCramped } from "./surface.js";

/** The props of `CommandPalette`. */
export interface CommandPaletteProps extends ViewProps {
  /** The chords that open it. Defaults to `"ctrl+p"`. Its command has the id `commandPalette`. */
  keys?: string;
  /** Whether it shows. Give a signal to open it yourself. Defaults to false. */
  open?: Reactive<boolean>;
  /** Whether to underline the letters that match the query. Defaults to false. */
  highlightMatches?: Reactive<boolean>;
}

const groupOf = ({ group, menu }: Command): string => read(group) ?? menu ?? "";
const nameOf = (command: Command): string => [groupOf(command), read(command.label)].filter(Boolean).join(": ");

interface PaletteProps extends Omit<CommandPaletteProps, "keys" | "open"> {
  /** The command that opens the palette, which it does not list. */
  except: Command;
  fuzzy: FuzzyMatcher;
  close: () => void;
}

function Palette({ except, fuzzy, close, highlightMatches, ...props }: PaletteProps): Child {
  const { word } = useLocale();
  const shortcutOf = useShortcutLabel();
  const commands = useAppCommands().offered;
  const query = signal("");
  const filter = useAfterTyping(query);
  const cramped = useCramped();
  let list: ListControl | undefined;
  const usable = (): Command[] => commands.value.filter((command) => command !== except && !isDisabled(command));
  const found = computed(() =>
    fuzzy.filter(usable(), filter.value, (command) => `${read(command.label)} ${groupOf(command)}`.trim()),
  );
  const marked = (name: string): Child =>
    read(highlightMatches) ? markRanges(name, fuzzy.ranges(name, filter.value)) : name;
  const cursor = useMenuCursor(found);
  cursor.restartOn(filter);
  const run = (command: Command): unknown => {
    close();
    return command.run();
  };

  return (
    <Modal
      {...props}
      layer={{ paddingY: () => (cramped() ? 0 : 2) }}
      onClose={close}
      defaults={{ kind: "CommandPalette", label: () => word("commands", "Commands"), width: 60, ...props.defaults }}
    >
      <Box borderBottom paddingX={1}>
        <TextInput
          autoFocus
          label={() => word("command", "Command")}
          placeholder={() => word("typeCommand", "Type a command")}
          value={query}
          onKey={(event) => list?.onKey(event)}
          border="none"
          background="transparent"
          padding={0}
        />
      </Box>
      <List
        items={found}
        activeIndex={cursor.activeIndex}
        value={cursor.value}
        focusable={false}
        selectOn="click"
        loop
        maxHeight={10}
        flexShrink={1}
        controlRef={(control) => (list = control)}
        onSelect={run}
        fallback={
          <Text color="muted" paddingX={1}>
            {() => word("noSuchCommand", "No such command")}
          </Text>
        }
      >
        {(command) => <CommandLine label={() => marked(nameOf(command))} aside={() => shortcutOf(command)} />}
      </List>
    </Modal>
  );
}

/** Finds and runs any command on offer. Mount it once, anywhere. */
export function CommandPalette({ keys = "ctrl+p", open: given, ...props }: CommandPaletteProps): Child {
  const { word } = useLocale();
  const open = bindProp(given, false);
  const opener: Command = {
    id: "commandPalette",
    label: () => word("commands", "Commands"),
    keys,
    disabled: props.disabled,
    run: () => (open.value = true),
  };
  useCommands([opener]);
  // The matcher loads now, so that it is there for keys that are typed as soon as the palette opens.
  const fuzzy = useFuzzy();
  return (
    <Show when={open}>
      <Palette {...props} except={opener} fuzzy={fuzzy} close={() => (open.value = false)} />
    </Show>
  );
}
