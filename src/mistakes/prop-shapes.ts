import { isWritable } from "../state/binding.js";
import { parseDay, parseTime } from "../widgets/controls/dates.js";
import * as ui from "./own-exports.js";

type Props = Record<string, unknown>;

/** A prop that cannot mean what was intended. */
export interface WrongShape {
  /** A word that is likely to be on the line of the mistake. */
  readonly word: string;
  readonly message: string;
}

const AXIS_FIELDS = ["scale", "min", "max", "format", "title", "hidden"];
/** These call a function among their children with no arguments. */
const CONTAINERS = new Set<unknown>([ui.Box, ui.Row, ui.Column, ui.Text]);
const ROWS_AS_TEXT = new Set<unknown>([ui.List, ui.Tree, ui.Log]);
export const OWN_EXPORTS = new Set<unknown>(Object.values(ui));

/** What a prop holds now. A function or a computed signal is the app's code, which a check must not run. */
const held = (prop: unknown): unknown => (isWritable(prop) ? prop.peek() : prop);

function* bareComponents(children: unknown): Generator<WrongShape> {
  for (const child of [children].flat(2)) {
    if (typeof child !== "function" || child.length === 0 || !/^[A-Z]/.test(child.name)) continue;
    const word = child.name;
    yield {
      word,
      message: `The component ${word} is given in place of an element, so it gets no props. Write <${word} /> or createElement(${word}, props).`,
    };
  }
}

function* wrongTabs(items: unknown): Generator<WrongShape> {
  for (const tab of Array.isArray(items) ? items : []) {
    const word = ["label", "content"].find((field) => !(field in Object(tab)));
    if (word) yield { word: "items", message: `A tab has no ${word}. Write each tab as { label, content }.` };
    yield* bareComponents(tab?.content);
  }
}

function* wrongAxes(props: Props): Generator<WrongShape> {
  for (const word of ["xAxis", "yAxis"]) {
    const field = Object.keys(held(props[word]) ?? {}).find((name) => !AXIS_FIELDS.includes(name));
    if (field) yield { word, message: `${word} ignores "${field}". Its fields are ${AXIS_FIELDS.join(", ")}.` };
  }
}

function* wrongDates(props: Props): Generator<WrongShape> {
  const isTime = props.mode === "time";
  const example = isTime ? "09:30" : props.mode === "datetime" ? "2026-03-14T09:30" : "2026-03-14";
  const isIso = (text: string): boolean => Boolean(isTime ? parseTime(text) : parseDay(text.slice(0, 10)));
  // A plain limit that cannot be read is an error already.
  for (const word of ["value", "min", "max"].filter((name) => name === "value" || isWritable(props[name]))) {
    const wrong = [held(props[word])]
      .flat()
      .find((day) => (typeof day === "string" ? day !== "" && !isIso(day) : word === "value" && day instanceof Date));
    if (wrong === undefined) continue;
    const given = wrong instanceof Date ? "a Date" : JSON.stringify(wrong);
    yield {
      word,
      message: `The ${word} of a DatePicker must be an ISO string, such as "${example}", and not ${given}.`,
    };
  }
}

function* percentages(widget: string, props: Props): Generator<WrongShape> {
  const value = held(props.value);
  // A share that overshoots a little is no mistake.
  if (props.max !== undefined || typeof value !== "number" || value < 2 || value > 100) return;
  yield {
    word: "value",
    message: `This ${widget} is full, because its value runs from 0 to 1. For a percentage, add max={100}.`,
  };
}

/** The mistakes in the props of an element. Types would catch most of them, but plain JavaScript has none. */
export function* wrongShapes(type: unknown, props: Props): Generator<WrongShape> {
  if (!OWN_EXPORTS.has(type)) return;
  if (CONTAINERS.has(type)) yield* bareComponents(props.children);
  if (type === ui.Tabs) yield* wrongTabs(held(props.items));
  if (props.xAxis || props.yAxis) yield* wrongAxes(props);
  if (props.items === ui.logBuffer) {
    const message =
      "logBuffer is not called, so these items stay empty. Make one with const log = logBuffer(), and pass log.";
    yield { word: "items", message };
  }
  if (ROWS_AS_TEXT.has(type) && !props.children) {
    const items = held(props.items);
    if (Array.isArray(items) && items[0]?.toString === Object.prototype.toString) {
      const message = "These items show as [object Object]. Give a function as the child, as in (item) => item.name.";
      yield { word: "items", message };
    }
  }
  if (type === ui.DatePicker) yield* wrongDates(props);
  if (type === ui.ProgressBar) yield* percentages("ProgressBar", props);
  if (type === ui.Gauge) yield* percentages("Gauge", props);
}
