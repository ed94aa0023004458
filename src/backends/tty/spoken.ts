import { PALETTES, plainLine } from "../../contract/common.js";
import type { Input, Palette, SemanticNode } from "../../core.js";
import type { Display, DisplayContext } from "./display.js";

/** What changes by itself, such as a clock or a progress bar, is said no more often than this. */
const PAUSE_MS = 1000;
/** Lines, blocks and braille patterns are pictures, such as the frames of a spinner. */
const PICTURES = /[\u2500-\u259f\u2800-\u28ff]+/g;
/** These only hold other views, and say nothing without a name. */
const CONTAINER_ROLES = new Set([
  "group",
  "none",
  "presentation",
  "generic",
  "paragraph",
  "listitem",
  "cell",
  "gridcell",
  "row",
]);

interface Line {
  text: string;
  /** The key of its view, if that has focus. */
  readonly focus?: number;
  /** The row, for plain text that others on the same row may join. */
  readonly row?: number;
  /** How the text ends if its view is selected. */
  readonly selectedEnding?: string;
}

/** Text as it should be said. */
export const clean = (text: string): string => plainLine(text).replace(PICTURES, " ").replace(/ +/g, " ").trim();
const textWithin = (node: SemanticNode): string => node.text ?? node.children.map(textWithin).join(" ");
const isPlain = (node: SemanticNode): boolean =>
  (!node.role || CONTAINER_ROLES.has(node.role)) && !node.label && !node.focused && node.children.every(isPlain);
/** Whether a view holds one line of text, however that wraps. */
const isOneText = ({ text, children }: SemanticNode): boolean =>
  text === undefined ? children.length === 1 && children.every(isOneText) : !text.includes("\n");
const focusIn = (nodes: readonly SemanticNode[]): number | undefined =>
  nodes.reduce<number | undefined>((key, node) => key ?? (node.focused ? node.key : focusIn(node.children)), undefined);

/** A role or a state, in the words of the view's locale. */
const worded = ({ wording }: SemanticNode, english: string): string => wording?.[english] ?? english;

function statesOf(node: SemanticNode): string[] {
  const { secret, checked, expanded, selected, disabled, href } = node;
  const states = [
    secret && "password",
    checked !== undefined && (checked ? "checked" : "not checked"),
    expanded !== undefined && (expanded ? "expanded" : "collapsed"),
    selected && "selected",
    disabled && "disabled",
  ];
  return [...states.flatMap((state) => (state ? worded(node, state) : [])), ...(href ? [href] : [])];
}

function addText(text: string, top: number, lines: Line[]): void {
  for (const [index, part] of text.split("\n").map(clean).entries()) {
    const last = lines.at(-1);
    if (part && last?.row === top + index) last.text += ` ${part}`;
    else if (part) lines.push({ text: part, row: top + index });
  }
}

/** A line for each control, as its name, role, states and value, and one for each row of plain text. */
function addLines(node: SemanticNode, lines: Line[]): Line[] {
  const { label, valueText, text, children } = node;
  const role = node.role && !CONTAINER_ROLES.has(node.role) ? worded(node, node.role) : undefined;
  const states = statesOf(node);
  const isControl = role !== undefined || label !== undefined || states.length > 0;
  const isOneLine = node.bounds.height <= 1 || (node.role === "option" && isOneText(node));
  const holdsOnlyText = isControl && children.every(isPlain) && (text !== undefined || isOneLine);
  if (isControl) {
    // A field's text is its value, which `valueText` keeps secret where it must be.
    const content = holdsOnlyText && valueText === undefined ? clean(textWithin(node)) : "";
    const name = clean(label ?? content);
    const value = clean(valueText ?? (content === name ? "" : content));
    const said = [name, role, ...states].filter(Boolean).map((part) => clean(part as string));
    lines.push({
      text: said.join(", ") + (value && `: ${value}`),
      focus: node.focused ? node.key : undefined,
      selectedEnding: node.selected ? `, ${clean(worded(node, "selected"))}` : undefined,
    });
  }
  if (holdsOnlyText) return lines;
  if (text !== undefined) addText(text, node.bounds.y, lines);
  if (valueText === undefined || !children.every(isPlain)) for (const child of children) addLines(child, lines);
  return lines;
}

/** For screen readers: writes what is new as lines of plain text, and never moves the cursor back. */
export class SpokenRenderer implements Display {
  readonly retains = true;
  palette: Palette = PALETTES.dark;
  private latest: SemanticNode[] = [];
  private said: Line[] = [];
  /** The last line, which is left open so that what is added to it can be said alone. */
  private open = "";
  private prompted = true;
  private pauseTimer: NodeJS.Timeout | undefined;
  private suspended = true;

  constructor(private readonly context: DisplayContext) {}

  enter(): string {
    this.suspended = false;
    this.prompted = true;
    return "";
  }

  leave(final: boolean): string {
    clearTimeout(this.pauseTimer);
    this.pauseTimer = undefined;
    this.suspended = true;
    const text = this.printed() + (final ? this.announceChanges() : "");
    this.said = [];
    return text + this.endLine();
  }

  translate(input: Input): Input {
    this.prompted = true;
    return input;
  }

  render(): void | Promise<void> {
    const { app, output } = this.context;
    const focus = focusIn(this.latest);
    this.latest = app.semantics();
    // The next key goes to what has taken focus, so that cannot wait for the pause.
    if (focusIn(this.latest) !== focus) this.prompted = true;
    if (this.suspended) return;
    const printed = this.printed();
    const changes = this.prompted || !this.pauseTimer ? this.announceChanges() : "";
    this.prompted = false;
    if (changes) this.startPause();
    if (printed || changes) return output.sink(Buffer.from(printed + changes));
  }

  private startPause(): void {
    clearTimeout(this.pauseTimer);
    this.pauseTimer = setTimeout(() => {
      this.pauseTimer = undefined;
      this.context.app.requestFrame();
    }, PAUSE_MS);
  }

  private endLine(): string {
    const ending = this.open && "\r\n";
    this.open = "";
    return ending;
  }

  private printed(): string {
    const lines = this.context.backlog.changed ? this.context.backlog.drainLines() : "";
    return lines && this.endLine() + lines;
  }

  /** The lines that were not there last time, and last of all the one that has just taken focus. */
  private announceChanges(): string {
    const lines = this.latest.reduce<Line[]>((all, node) => addLines(node, all), []);
    const counts = new Map<string, number>();
    for (const { text } of this.said) counts.set(text, (counts.get(text) ?? 0) + 1);
    const before = this.said.find((line) => line.focus !== undefined)?.focus;
    const arrived = lines.find((line) => line.focus !== undefined && line.focus !== before);
    const endings = [...new Set(this.said.flatMap((line) => line.selectedEnding ?? []))];
    this.said = lines;
    let bytes = "";
    for (const line of lines) {
      const count = counts.get(line.text) ?? 0;
      counts.set(line.text, count - 1);
      // When a selection moves, only where it went is news.
      const deselected = endings.some((ending) => counts.has(line.text + ending)) && line.focus === undefined;
      if (count <= 0 && line !== arrived && !deselected) bytes += this.say(line.text, lines);
    }
    return arrived ? bytes + this.endLine() + this.say(arrived.text, lines) : bytes;
  }

  private say(text: string, lines: readonly Line[]): string {
    const { open } = this;
    const grew = open !== "" && text.startsWith(open) && !lines.some((line) => line.text === open);
    const bytes = grew ? text.slice(open.length) : this.endLine() + text;
    this.open = text;
    return bytes;
  }
}
