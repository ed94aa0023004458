import {
  Box,
  binding,
  bindProp,
  type Child,
  computed,
  effect,
  type KeyEvent,
  type KeyProbe,
  keyHandler,
  type Locale,
  type Reactive,
  Row,
  Text,
  untracked,
  useLocale,
  type ViewProps,
} from "../../core.js";
import { Button } from "../button.js";
import { List, type ListControl } from "../data/list.js";
import { disabledText } from "../disabled.js";
import { TextInput } from "../input/text-input.js";
import { claiming, wouldTake } from "../key-claims.js";
import { useHandler } from "../use-handler.js";
import { FileBrowser } from "./file-browser.js";
import { visibleName, visibleNameAmong } from "./file-names.js";
import { type FileEntry, type FileSystem, formatSize, resolvePath } from "./files.js";
import { Spinner } from "./spinner.js";

/** The props of `FilePicker`. */
export interface FilePickerProps extends ViewProps {
  /** The files to pick from. `nodeFileSystem()` from `triptych-ui/node` gives those of this machine. */
  fileSystem: FileSystem;
  /** To pick a file that exists, name one to write, or pick a folder. Defaults to `"open"`. */
  mode?: "open" | "save" | "folder";
  /** The folder that it opens at. Defaults to where the file system starts. */
  folder?: string;
  /** The path that was picked. The picker opens at it, and follows it. None by default. */
  value?: Reactive<string | undefined>;
  /** Called when the user picks a different path. */
  onChange?: (path: string) => unknown;
  /** Called whenever the user picks a path. */
  onSelect?: (path: string) => unknown;
  /** Adds a Cancel button, which Escape presses too. */
  onCancel?: () => unknown;
  /**
   * Shows only files that end in one of these, such as `".md"`. A saved name with no dot gets the first. All files show
   * by default.
   */
  extensions?: readonly string[];
  /** Whether names that start with a dot show before a dot is typed. Defaults to false. */
  showHidden?: Reactive<boolean>;
}

const ACTIONS = { open: "Open", save: "Save", folder: "Choose" };
const actionOf = (mode: keyof typeof ACTIONS): string => ACTIONS[mode];
const titleOf = (mode: keyof typeof ACTIONS): string => `${ACTIONS[mode]} a ${mode === "folder" ? "folder" : "file"}`;
const replaceQuestion = (name: string): string => `${name} exists. Replace it?`;

function entryRow({ name, kind, size }: FileEntry, names: ReadonlySet<string>, locale: Locale): Child {
  return (
    <Row gap={2}>
      <Text flex={1} ellipsis="middle" bold={kind === "folder" || undefined}>
        {visibleNameAmong(name, names) + (kind === "folder" ? "/" : "")}
      </Text>
      {kind === "file" && size !== undefined && (
        <Text dim wrap={false}>
          {() => formatSize(size, locale)}
        </Text>
      )}
    </Row>
  );
}

/** Browses a file system for a file to open, a name to save under, or a folder. */
export function FilePicker(all: FilePickerProps): Child {
  const locale = useLocale();
  const { word } = locale;
  const { fileSystem, mode = "open", folder, extensions, showHidden = false, autoFocus, ...more } = all;
  const { value, onChange, onSelect, onCancel, ...props } = more;
  if (typeof fileSystem?.list !== "function") {
    throw new TypeError('<FilePicker> needs a fileSystem, such as nodeFileSystem() from "triptych-ui/node".');
  }
  const held = bindProp(value as Reactive<string>, "", onChange);
  const announce = useHandler(onSelect);
  let picked: string | undefined;
  const pick = (path: string): void => {
    picked = path;
    held.value = path;
    announce(path);
  };
  const start = resolvePath(fileSystem, fileSystem.start ?? "/", folder ?? ".");
  const browser = new FileBrowser({ fileSystem, mode, extensions, showHidden, pick, locale }, start);
  const { separator = "/" } = fileSystem;
  const { listing, replacing } = browser;
  effect(() => {
    const path = held.value;
    if (path !== "" && path !== picked) untracked(() => browser.show(path));
  });

  const names = computed(() => new Set(browser.entries.value?.map(({ name }) => name)));
  let list: ListControl | undefined;
  const ownKeys = keyHandler({ enter: () => browser.confirm(), "alt+up": () => browser.go("..") });
  const takes = (probe: KeyProbe): boolean => wouldTake(ownKeys, probe) || wouldTake(list?.onKey, probe);
  const onKey = claiming(takes, (event: KeyEvent): unknown => {
    const result = ownKeys(event);
    return event.defaultPrevented ? result : list?.onKey(event);
  });
  const status = (): Child => {
    if (listing.loading.value) return <Spinner />;
    if (listing.error.value) return <Text color="danger">{browser.reworded(listing.error.value.message)}</Text>;
    if (browser.refusal.value) return <Text color="danger">{browser.refusal.value()}</Text>;
    if (replacing.value)
      return <Text color="warning">{word("replaceFile", replaceQuestion)(visibleName(replacing.value))}</Text>;
    if (browser.shown.value.some((entry) => entry.name !== "..")) return undefined;
    return (
      <Text color="muted">
        {browser.name.value && mode !== "save" ? word("noMatches", "No matches") : word("emptyFolder", "Nothing here")}
      </Text>
    );
  };
  const giveUp = (): unknown => {
    browser.abandon();
    return onCancel?.();
  };
  const cancel = keyHandler({
    escape: claiming(
      () => replacing.value !== undefined || onCancel !== undefined,
      () => {
        browser.abandon();
        if (replacing.value) replacing.value = undefined;
        else return onCancel ? Promise.resolve(onCancel()) : false;
      },
    ),
  });

  return (
    <Box
      {...props}
      defaults={{
        kind: "FilePicker",
        role: "group",
        label: () => word("filePicker", titleOf)(mode),
        onKey: cancel,
        disabledStyle: disabledText(),
        ...props.defaults,
      }}
    >
      <Text bold ellipsis="start">
        {() => browser.folder.value.split(separator).map(visibleName).join(separator)}
      </Text>
      <TextInput
        autoFocus={autoFocus}
        columns={40}
        placeholder={() =>
          mode === "save" ? word("fileName", "File name") : word("fileFilter", "Filter, or type a path")
        }
        value={binding(
          () => browser.name.value,
          (text) => browser.type(text),
        )}
        onKey={onKey}
      />
      <List
        items={browser.shown}
        activeIndex={browser.cursor}
        label={() => word("files", "Files")}
        key={(entry) => entry.name}
        isDisabled={(entry) => entry.disabled === true}
        focusable={false}
        height={10}
        minHeight={1}
        flexGrow={1}
        flexShrink={1}
        onSelect={(entry) => browser.activate(entry)}
        onChange={(entry) => browser.point(entry)}
        controlRef={(control) => {
          list = control;
        }}
      >
        {(entry) => entryRow(entry, names.peek(), locale)}
      </List>
      <Row gap={1}>
        <Box flex={1} role="status">
          {status}
        </Box>
        {onCancel && <Button onPress={giveUp}>{() => word("cancel", "Cancel")}</Button>}
        <Button variant={() => (replacing.value ? "danger" : "primary")} onPress={() => browser.finish()}>
          {() => (replacing.value ? word("replace", "Replace") : word("fileAction", actionOf)(mode))}
        </Button>
      </Row>
    </Box>
  );
}
