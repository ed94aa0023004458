import { isReactive, read, untracked, watch } from "../../state/reactive.js";
import { DECLARABLE, type Declarable } from "../../style/declarations.js";
import { State } from "../../style/state.js";
import { flag, type Parser, text } from "../../style/values.js";
import { plainLine } from "../../text/styled.js";
import { didYouMean } from "../../text/suggest.js";
import { addLayer, Origin, rankOf, restyle, setState, styleNewView } from "../cascade/cascade.js";
import { HANDLER_NAMES } from "../events.js";
import type { Attributes, Caret, EditedText, ViewProps } from "../props.js";
import { namesOf } from "../sheets/match.js";
import { parseSheets, SheetScope } from "../sheets/sheet-scope.js";
import type { StyleSheet } from "../sheets/syntax/sheet.js";
import { fromProps, parseVariables, type Variables } from "../sheets/variables.js";
import { type CustomLayout, followLayout } from "../tree/custom-layout.js";
import { type HandlerTable, NO_ATTRIBUTES, type ViewNode } from "../tree/node.js";

type Props = Record<string, unknown>;

const WORDS = /^[ -~]*$/;
const line: Parser<string> = (value) =>
  typeof value === "string" && WORDS.test(value) ? value : plainLine(text(value));

function caret(value: unknown): Caret {
  const point = value as Caret;
  if (Number.isInteger(point.x) && Number.isInteger(point.y)) return point;
  throw new Error("expected { x, y } in whole cells.");
}

function editing(given: unknown): EditedText {
  const { value, start, end } = given as EditedText;
  if (typeof value === "string" && start >= 0 && start <= end && end <= value.length) return given as EditedText;
  throw new Error("expected { value, start, end }, with offsets into the value in order.");
}

function scrollDelegate(given: unknown): unknown {
  if (typeof (given as Attributes["scrollDelegate"])?.scrollTo === "function") return given;
  throw new Error("expected { scroll, scrollTo }.");
}

const ATTRIBUTES: Record<keyof Attributes, Parser<unknown>> = {
  id: text,
  class: text,
  kind: text,
  role: line,
  label: line,
  valueText: line,
  editing,
  checked: flag,
  expanded: flag,
  selected: flag,
  disabled: flag,
  decorative: flag,
  selectable: flag,
  secret: flag,
  focusable: (value) => (value === "pointer" ? value : flag(value)),
  autoFocus: flag,
  trapFocus: flag,
  caret,
  scrollDelegate,
};

const STATE_STYLES = new Map(Object.entries(State).map(([state, bit]) => [`${state}Style`, bit]));

const describe = (node: ViewNode): string =>
  `<${node.attributes.kind ?? (node.kind === "box" ? "Box" : "Text")}> in ${node.component}`;

/** A prop's value, roughly as JSX has it. A plain object is told by its keys. */
function asWritten(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 80));
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return isPlain
    ? `{{ ${Object.keys(value as object)
        .join(", ")
        .slice(0, 80)} }}`
    : `{${String(value)}}`;
}

function parseProp<T>(node: ViewNode, name: string, parse: Parser<T>, value: unknown): T | undefined {
  try {
    return value === undefined || value === null ? undefined : parse(value);
  } catch (error) {
    throw new TypeError(`Invalid ${name}=${asWritten(value)} on ${describe(node)}: ${(error as Error).message}`);
  }
}

const USE_ON_KEY = 'Use onKey, whose event has a key such as "ctrl+s", or bind keys with useKeys.';

/** What to write in place of the props that React and the DOM have taught people. */
const FOREIGN_PROPS = /* @__PURE__ */ new Map([
  ["className", "Use class, which the rules of a style sheet match."],
  [
    "style",
    'Each style is a prop of its own, as in <Box padding={1} color="red">. Spread an object of them: {...style}.',
  ],
  ["onKeyDown", USE_ON_KEY],
  ["onKeyPress", USE_ON_KEY],
  ["onKeyUp", USE_ON_KEY],
  ["tabIndex", "Use focusable."],
  ["draggable", "A view can be dragged if it has a drag handler, such as onDragStart."],
  ["onDragOver", "A view accepts drops if it has onDrop. Use dragOverStyle, or onDragEnter and onDragLeave."],
  ["defaultValue", "Use value: a plain value is only the control's first one."],
  ["defaultChecked", "Use value: a plain value is only the control's first one."],
]);

function unknownProp(node: ViewNode, name: string): TypeError {
  const known = [
    ...DECLARABLE.keys(),
    ...Object.keys(ATTRIBUTES),
    ...HANDLER_NAMES,
    ...STATE_STYLES.keys(),
    "sheet",
    "variables",
  ];
  const mend = FOREIGN_PROPS.get(name);
  const hint = mend
    ? ` ${mend}`
    : didYouMean(name.replace(/^(\w+)Color$/, "$1").replace(/^onMouse/, "onPointer"), known);
  return new TypeError(`Unknown prop "${name}" on ${describe(node)}.${hint}`);
}

/** Each style prop is a layer of its own, which applies in the states of `when`. */
function bindStyle(node: ViewNode, origin: number, when: number, declarable: Declarable, value: unknown): void {
  const { name, declare, precedence } = declarable;
  const layer = addLayer(node, { rank: rankOf(origin, when, precedence), when, values: undefined });
  if (!isReactive(value)) {
    layer.values = parseProp(node, name, declare, value);
    return;
  }
  watch(node.scope, () => {
    const values = parseProp(node, name, declare, read(value));
    if (values === layer.values) return;
    layer.values = values;
    if (node.hasStyle) restyle(node);
  });
}

/** As with a fieldset in HTML, only the controls inside a disabled view take the state, so nothing is dimmed twice. */
const looksDisabled = ({ attributes }: ViewNode, inside: boolean): boolean =>
  attributes.disabled === true || (inside && attributes.focusable !== undefined);

function spreadDisabled(node: ViewNode, inside: boolean): void {
  setState(node, State.disabled, looksDisabled(node, inside));
  for (const child of node.children) spreadDisabled(child, inside || node.attributes.disabled === true);
}

/** Whether a new value of an attribute may let a view take focus that could not before. */
function opensToFocus({ attributes }: ViewNode, name: keyof Attributes, value: unknown): boolean {
  if (name === "disabled") return attributes.disabled === true;
  return Boolean(value) && (name === "focusable" || (name === "autoFocus" && !attributes.focusable));
}

function setAttribute(node: ViewNode, name: keyof Attributes, given: unknown): void {
  const value = parseProp(node, name, ATTRIBUTES[name], given);
  if (value === node.attributes[name]) return;
  const { tree } = node;
  if (opensToFocus(node, name, value)) tree.newlyFocusable.push(node);
  const isName = name === "id" || name === "class" || name === "kind";
  const oldNames = isName && node.hasStyle && node.sheets ? namesOf(node) : undefined;
  if (node.attributes === NO_ATTRIBUTES) node.attributes = {};
  (node.attributes as Props)[name] = value;
  if (name === "selected") setState(node, State.selected, value === true);
  else if (name === "disabled") spreadDisabled(node, node.parentNode?.disabled === true);
  else if (name === "focusable") setState(node, State.disabled, looksDisabled(node, node.disabled));
  else if (name === "caret") tree.setMembership(tree.carets, node, value !== undefined);
  else if (name === "trapFocus") tree.setMembership(tree.traps, node, value === true);
  else if (name === "autoFocus" && value) tree.afterLayout(() => node.focus());
  else if (name === "checked") node.sheets?.stylist?.stateChanged(node, ":checked");
  else if (oldNames) node.sheets?.stylist?.namesChanged(node, oldNames);
  tree.changed();
}

function bindAttribute(node: ViewNode, name: keyof Attributes, value: unknown): void {
  if (isReactive(value)) watch(node.scope, () => setAttribute(node, name, read(value)));
  else setAttribute(node, name, value);
}

function bindStateStyle(node: ViewNode, origin: number, state: number, styles: Props): void {
  for (const name in styles) {
    const declarable = DECLARABLE.get(name);
    if (!declarable) throw unknownProp(node, name);
    bindStyle(node, origin, state, declarable, styles[name]);
  }
}

/** A widget's own sheets come first, so that the sheets given by its user win. */
function bindSheets(node: ViewNode, given: readonly unknown[]): void {
  const scope = new SheetScope(node, node.sheets);
  node.sheets = scope;
  watch(node.scope, () => {
    const sheets = given.flatMap((each) => (parseProp(node, "sheet", parseSheets, read(each)) ?? []) as StyleSheet[]);
    scope.update(sheets);
  });
}

function bindVariables(node: ViewNode, given: readonly unknown[]): void {
  watch(node.scope, () => {
    const parsed = given.map(
      (each) => parseProp(node, "variables", parseVariables, read(each)) as Variables | undefined,
    );
    fromProps.set(node, new Map(parsed.flatMap((each) => [...(each ?? [])])));
    untracked(() => node.tree.stylist?.variablesChanged(node));
  });
}

function callable(value: unknown): unknown {
  if (typeof value === "function") return value;
  throw new Error("expected a function.");
}

/** `overrides` is set when `props` are a widget's defaults, and holds the props that they give way to. */
function apply(node: ViewNode, props: Props, overrides?: Props): void {
  const origin = overrides ? Origin.defaults : Origin.props;
  for (const name in props) {
    const value = props[name];
    if (value === undefined || name === "children" || name === "defaults" || name === "key") continue;
    const declarable = DECLARABLE.get(name);
    if (declarable) {
      bindStyle(node, origin, 0, declarable, value);
    } else if (Object.hasOwn(ATTRIBUTES, name)) {
      if (overrides?.[name] === undefined) bindAttribute(node, name as keyof Attributes, value);
    } else if (HANDLER_NAMES.has(name)) {
      const table = overrides ? "defaultActions" : "handlers";
      node[table] = { ...node[table], [name]: parseProp(node, name, callable, value) } as HandlerTable;
    } else if (STATE_STYLES.has(name)) {
      bindStateStyle(node, origin, STATE_STYLES.get(name) as number, value as Props);
    } else if (name === "ref") {
      const result: unknown = (parseProp(node, name, callable, value) as ViewProps["ref"])?.(node);
      if (result instanceof Promise) node.scope.await(result);
    } else if (name === "layout" && node.kind === "box") {
      const layout = parseProp(node, name, callable, value) as CustomLayout | undefined;
      node.customLayout = layout && followLayout(node, layout);
    } else if (name === "sheet" || name === "variables") {
      // Those in a widget's defaults and those given by its user both apply, so they are bound together, once.
      if (overrides?.[name] !== undefined) continue;
      const given = [(props.defaults as Props | undefined)?.[name], value];
      (name === "sheet" ? bindSheets : bindVariables)(node, given);
    } else {
      throw unknownProp(node, name);
    }
  }
}

/** Checks each prop, gives it to the view, and keeps the reactive ones in sync. */
export function applyProps(node: ViewNode, props: ViewProps): void {
  if (props.defaults) apply(node, props.defaults as Props, props as Props);
  apply(node, props as Props);
  node.sheets?.stylist?.mounted(node);
  styleNewView(node);
}
