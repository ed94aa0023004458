import {
  Box,
  type Child,
  effect,
  type KeyMap,
  keyHandler,
  type ReadonlySignal,
  Row,
  type Signal,
  Text,
  untracked,
  useLocale,
  type View,
} from "../../core.js";
import { Button } from "../button.js";
import type { TextEditor } from "../input/editor.js";
import { TextInput } from "../input/text-input.js";
import type { Search } from "./search.js";

interface FindBarProps {
  search: Search;
  readOnly: () => boolean;
  /** Changes each time that the user asks for the bar, which then takes focus. */
  requests: ReadonlySignal<number>;
  /** The keys that it shares with the editor. */
  keys: KeyMap;
}

const toggle = (option: Signal<boolean>) => (): void => {
  option.value = !option.value;
};

function Option({ value, label, sign }: { value: Signal<boolean>; label: () => string; sign: () => string }): Child {
  return (
    <Button
      role="checkbox"
      label={label}
      checked={value}
      variant={() => (value.value ? "primary" : "quiet")}
      underline={value}
      paddingX={1}
      onPress={toggle(value)}
    >
      {sign}
    </Button>
  );
}

/** The fields for find and replace, under the code. */
export function FindBar({ search, readOnly, requests, keys }: FindBarProps): Child {
  const { word } = useLocale();
  const { query, replacement, matchCase, wholeWord, regex } = search;
  let field: View | undefined;
  let editor: TextEditor | undefined;
  effect(() => {
    void [query.value, matchCase.value, wholeWord.value, regex.value];
    untracked(() => search.step(0));
  });
  effect(() => {
    void requests.value;
    untracked(() => {
      editor?.select(0, Infinity);
      field?.focus();
    });
  });
  const status = (): string => {
    if (search.isInvalid) return word("invalidPattern", "Invalid pattern");
    if (query.value === "") return "";
    if (search.count === 0) return word("noMatches", "No matches");
    return search.current.value < 0 ? String(search.count) : `${search.current.value + 1}/${search.count}`;
  };
  const onKey = keyHandler({
    ...keys,
    down: () => search.step(1),
    "up shift+enter": () => search.step(-1),
    "alt+enter": () => !readOnly() && search.replaceAll(),
    "alt+c": toggle(matchCase),
    "alt+o": toggle(wholeWord),
    "alt+r": () => search.allowsRegex() && toggle(regex)(),
  });
  const room = { flex: 1, minWidth: 6, maxWidth: 40 };
  // The two fields come first for Tab, and the buttons after them.
  return (
    <Row role="search" borderTop="single" borderColor="border" columnGap={1} cursor="default" defaults={{ onKey }}>
      <Box {...room}>
        <TextInput
          value={query}
          placeholder={() => word("find", "Find")}
          autoFocus
          onSubmit={() => search.step(1)}
          ref={(view) => {
            field = view;
          }}
          editorRef={(given) => {
            editor = given;
            given.select(0, Infinity);
          }}
        />
        {() =>
          !readOnly() && (
            <TextInput
              value={replacement}
              placeholder={() => word("replace", "Replace")}
              onSubmit={() => search.replace()}
            />
          )
        }
      </Box>
      <Box minWidth={28}>
        <Row>
          <Option
            value={matchCase}
            label={() => word("matchCase", "Match case")}
            sign={() => word("matchCaseSign", "Aa")}
          />
          <Option
            value={wholeWord}
            label={() => word("wholeWord", "Whole word")}
            sign={() => word("wholeWordSign", "Word")}
          />
          {() =>
            search.allowsRegex() && (
              <Option value={regex} label={() => word("regularExpression", "Regular expression")} sign={() => ".*"} />
            )
          }
          <Text role="status" ellipsis paddingLeft={1} color={() => (search.count > 0 ? "muted" : "danger")}>
            {status}
          </Text>
        </Row>
        {() =>
          !readOnly() && (
            <Row>
              <Button variant="quiet" paddingX={1} onPress={() => search.replace()}>
                {() => word("replace", "Replace")}
              </Button>
              <Button variant="quiet" paddingX={1} onPress={() => search.replaceAll()}>
                {() => word("replaceAll", "Replace all")}
              </Button>
            </Row>
          )
        }
      </Box>
    </Row>
  );
}
