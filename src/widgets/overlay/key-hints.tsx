import { type Child, For, Row, Text, useLocale, type ViewProps } from "../../core.js";
import { type Command, isDisabled, keyLabel, useOfferedCommands } from "./commands.js";

/** One row of the keys that work now, from the commands on offer. Each can be clicked, and those that do not fit are left out. */
export function KeyHints(props: ViewProps): Child {
  const locale = useLocale();
  const commands = useOfferedCommands();
  const hinted = (): Command[] => {
    const bound = commands.value.filter((command) => command.keys && !isDisabled(command));
    // Of two commands on one key, the newer is the one that runs.
    const winners = new Map(bound.map((command) => [keyLabel(command.keys, locale), command]));
    return [...winners.values()].filter((command) => command.hint !== false);
  };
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
      <For each={hinted}>
        {(command) => (
          <Text role="button" ellipsis cursor="pointer" hoverStyle={{ color: "text" }} onClick={() => command.run()}>
            <Text bold color="accent">
              {() => keyLabel(command.keys, locale)}
            </Text>{" "}
            {command.label}
          </Text>
        )}
      </For>
    </Row>
  );
}
