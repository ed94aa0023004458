import { type App, type KeyEvent, type KeyMap, type KeyProbe, keyHandler } from "../../core.js";
import { mirrorKeys } from "../direction.js";
import { claiming, wouldTake } from "../key-claims.js";
import { isNotSpace, isWord, stepCluster, stepWord } from "./boundaries.js";
import type { Editor } from "./editor.js";
import type { Viewport } from "./viewport.js";

/** What was last cut, copied or killed in any field of an app. A terminal does not let an app read the clipboard. */
const killed = /* @__PURE__ */ new WeakMap<App, string>();

export interface KeyContext {
  readonly app: App;
  readonly editor: Editor;
  readonly viewport: Viewport;
  readonly readOnly: () => boolean;
  /** Inserts text from elsewhere. */
  readonly paste: (text: string) => void;
}

/** Where a key goes, from the caret. */
type Motion = () => number;

function motions({ editor, viewport }: KeyContext) {
  const { buffer } = editor;
  const edge = (direction: 1 | -1): number => (direction < 0 ? 0 : buffer.value.length);
  return {
    cluster: (direction: 1 | -1) => () => stepCluster(buffer.value, editor.head, direction),
    // Stopping between the words of a password would show where they are.
    word:
      (direction: 1 | -1, inWord = isWord) =>
      () =>
        viewport.masked() ? edge(direction) : stepWord(buffer.value, editor.head, direction, inWord),
    line: (side: "start" | "end") => () => buffer.value.lineAt(editor.head)[side],
    text: (direction: 1 | -1) => () => edge(direction),
  };
}

function movementKeys(context: KeyContext): KeyMap {
  const { editor, viewport } = context;
  const { cluster, word, line, text } = motions(context);
  const collapsing = (side: 0 | 1, motion: Motion) => () =>
    editor.range[0] === editor.range[1] ? motion() : editor.range[side];
  const keys: KeyMap = { "alt+a meta+a ctrl+shift+a": () => editor.select(0, Infinity) };
  const bind = (chords: string, readline: string, motion: Motion, plain = motion): void => {
    keys[`${chords} ${readline}`] = () => editor.select(plain());
    keys[chords.replace(/\S+/g, "shift+$&")] = () => editor.select(editor.selection.value.anchor, motion());
  };
  bind("left", "ctrl+b", cluster(-1), collapsing(0, cluster(-1)));
  bind("right", "ctrl+f", cluster(1), collapsing(1, cluster(1)));
  bind("ctrl+left alt+left", "alt+b", word(-1));
  bind("ctrl+right alt+right", "alt+f", word(1));
  bind("home meta+left", "ctrl+a", line("start"));
  bind("end meta+right", "ctrl+e", line("end"));
  bind("ctrl+home meta+up", "alt+<", text(-1));
  bind("ctrl+end meta+down", "alt+>", text(1));
  if (!editor.multiline) return mirrorKeys(keys, viewport.direction);

  for (const [arrow, page, direction] of [["up", "pageup", -1] as const, ["down", "pagedown", 1] as const]) {
    keys[arrow] = () => viewport.moveRows(direction, false);
    keys[`shift+${arrow}`] = () =>
      viewport.moveRows(direction, true) || editor.select(editor.selection.value.anchor, text(direction)());
    keys[`${page} shift+${page}`] = ({ key }) => {
      const rows = direction * Math.max(1, viewport.size.value.height - 1);
      viewport.scroll(rows);
      return viewport.moveRows(rows, key !== page);
    };
  }
  return mirrorKeys(keys, viewport.direction);
}

function clipboardKeys({ app, editor, viewport, readOnly }: KeyContext): KeyMap {
  /** With nothing selected the key is passed on, so Ctrl+C still ends the app. */
  const copy = (cuts: boolean) => (): boolean => {
    const [from, to] = editor.range;
    if (from === to || viewport.masked()) return from < to;
    const text = editor.buffer.value.slice(from, to);
    killed.set(app, text);
    app.copy?.(text);
    if (cuts && !readOnly()) editor.replace(from, to, "");
    return true;
  };
  const hasSelection = (): boolean => editor.range[0] < editor.range[1];
  return {
    "ctrl+c meta+c alt+w ctrl+insert": claiming(hasSelection, copy(false)),
    "ctrl+x meta+x shift+delete": claiming(hasSelection, copy(true)),
  };
}

function changingKeys(context: KeyContext): KeyMap {
  const { app, editor, viewport } = context;
  const { cluster, word, line } = motions(context);
  const span = (motion: Motion): [number, number] => {
    const [from, to] = editor.range;
    const target = from < to ? from : motion();
    return [Math.min(from, target), Math.max(to, target)];
  };
  const erase = (motion: Motion) => () => editor.replace(...span(motion), "", "erasing");
  let afterKill: unknown;
  const kill = (motion: Motion) => () => {
    const [from, to] = span(motion);
    if (from === to) return;
    const text = editor.buffer.value.slice(from, to);
    // Kills in a row come back as one.
    const kept = afterKill === editor.selection.value ? (killed.get(app) ?? "") : "";
    if (!viewport.masked()) killed.set(app, from < editor.head ? text + kept : kept + text);
    editor.replace(from, to, "");
    afterKill = editor.selection.value;
  };
  const transpose = (): void => {
    const buffer = editor.buffer.value;
    const { start, end } = buffer.lineAt(editor.head);
    const middle = editor.head === end ? cluster(-1)() : editor.head;
    if (middle <= start) return;
    const [from, to] = [stepCluster(buffer, middle, -1), stepCluster(buffer, middle, 1)];
    editor.replace(from, to, buffer.slice(middle, to) + buffer.slice(from, middle));
  };
  const hasText = (): boolean => editor.buffer.value.length > 0;
  // A field with no history leaves these keys to the app. One that has run out keeps them, or a key too many would suspend it.
  const travel = (way: "undo" | "redo") =>
    claiming(
      () => !editor.log.isEmpty,
      () => !editor.log.isEmpty && editor[way](),
    );
  return {
    "backspace shift+backspace ctrl+h": erase(cluster(-1)),
    delete: erase(cluster(1)),
    "ctrl+d": claiming(hasText, () => hasText() && erase(cluster(1))()),
    "alt+backspace ctrl+backspace": kill(word(-1)),
    "alt+d alt+delete ctrl+delete": kill(word(1)),
    "ctrl+w": kill(word(-1, isNotSpace)),
    "ctrl+u meta+backspace": kill(line("start")),
    "ctrl+k": kill(() => Math.max(line("end")(), cluster(1)())),
    "ctrl+y": () => context.paste(killed.get(app) ?? ""),
    "ctrl+t": transpose,
    "ctrl+z meta+z ctrl+_ ctrl+/": travel("undo"),
    "ctrl+shift+z shift+meta+z alt+z": travel("redo"),
  };
}

/**
 * The terminal's chords that mean something else in a browser, each with the chord that a field takes it for. One with
 * none is left to the app and the browser: Find, the address bar and the like, or on a Mac the letter that Option types.
 */
function keymapOf(name: "mac" | "pc"): Map<string, string | undefined> {
  const withAlt = [..."abdfwz<>"].map((key) => `alt+${key}`);
  const withCtrl = name === "pc" ? [..."bdefhktuw"].map((key) => `ctrl+${key}`) : [];
  const keymap = new Map<string, string | undefined>([...withAlt, ...withCtrl].map((chord) => [chord, undefined]));
  if (name === "pc") keymap.set("ctrl+a", "meta+a").set("ctrl+y", "ctrl+shift+z");
  return keymap;
}

const keymaps: Partial<Record<"mac" | "pc", ReturnType<typeof keymapOf>>> = {};

/** The chord of the tables above that a key stands for on the user's platform. */
function chordOf(app: App, key: string): string | undefined {
  const name = app.environment.peek().keymap;
  if (!name) return key;
  keymaps[name] ??= keymapOf(name);
  return keymaps[name].has(key) ? keymaps[name].get(key) : key;
}

/** The keys of every text field. The maps are made at the first key, since most fields of a form never get one. */
export function editingKeys(context: KeyContext): (event: KeyEvent) => void {
  let handlers: Record<"reading" | "changing", (event: KeyEvent) => unknown> | undefined;
  const maps = (): NonNullable<typeof handlers> => {
    handlers ??= {
      reading: keyHandler({ ...movementKeys(context), ...clipboardKeys(context) }),
      changing: keyHandler(changingKeys(context)),
    };
    return handlers;
  };
  const takes = (probe: KeyProbe): boolean => {
    if (probe.text !== "") return !context.readOnly();
    const meant = { ...probe, key: chordOf(context.app, probe.key) ?? "" };
    return wouldTake(maps().reading, meant) || (!context.readOnly() && wouldTake(maps().changing, meant));
  };
  return claiming(takes, (event) => {
    if (event.text === "") {
      const key = chordOf(context.app, event.key);
      if (key === undefined) return;
      const meant = key === event.key ? event : { ...event, key, preventDefault: () => event.preventDefault() };
      maps().reading(meant);
      if (!event.defaultPrevented && !context.readOnly()) maps().changing(meant);
    } else if (!context.readOnly()) {
      event.preventDefault();
      context.editor.insert(event.text, "typing");
    }
  });
}
