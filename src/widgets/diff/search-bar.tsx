import { type Child, keyHandler, Row, type Signal, Text, useLocale } from "../../core.js";
import { TextInput } from "../input/index.js";
import type { DiffNavigation } from "./navigation.js";

interface SearchBarProps {
  search: Signal<string>;
  /** Whether the field shows. Otherwise the bar only reports. */
  isEditing: Signal<boolean>;
  navigation: DiffNavigation;
  /** Gives focus back to the rows. */
  leave: () => void;
}

/** The row under a diff that takes the text to find, and counts the rows that have it. */
export function SearchBar({ search, isEditing, navigation, leave }: SearchBarProps): Child {
  const { word } = useLocale();
  const count = (): string => {
    const matches = navigation.matches.value;
    if (matches.length === 0) return search.value ? word("noMatches", "No matches") : "";
    return `${matches.indexOf(navigation.cursor.value) + 1 || "-"}/${matches.length}`;
  };
  const field = (): Child => {
    const origin = navigation.cursor.peek();
    const onKey = keyHandler({
      escape() {
        search.value = "";
        navigation.cursor.value = origin;
        leave();
      },
      down: () => void navigation.toMatch(1),
      up: () => void navigation.toMatch(-1),
    });
    return (
      <TextInput
        autoFocus
        flex={1}
        label={() => word("search", "Search")}
        value={search}
        onChange={() => void navigation.toMatch(1, origin - 1)}
        onSubmit={leave}
        onBlur={() => (isEditing.value = false)}
        onKey={onKey}
      />
    );
  };
  return (
    <Row columnGap={1} paddingX={1} flexShrink={0}>
      <Text decorative bold color="accent" children="/" />
      {() => (isEditing.value ? field() : <Text flex={1} ellipsis children={search} />)}
      <Text role="status" flexShrink={0} color="muted" children={count} />
    </Row>
  );
}
