import { Signal } from "../state/reactive.js";
import type { AppChecks } from "./app-checks.js";
import type { BodyCode } from "./bodies.js";
import { locate, nearestLine, type Trace } from "./call-site.js";
import { closureVariable } from "./closure.js";

/*
 * `open && <Menu />` runs no code of the signal's, so it can be found only in the text of the component. That text is
 * already compiled, so JSX is a call, and an imported name may have become a member of a module object.
 */

const STRINGS_AND_COMMENTS = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|\/\/.*|\/\*[\s\S]*?\*\//g;
/** A name or a chain of members that stands alone as the condition of `&&`, `?:` or `if`. */
const CONDITION =
  /(?<=(?:[(,:[]|=>|&&|\breturn|[^=!<>]=)\s*!*)([A-Za-z_$][\w$]*(?:\.[\w$]+)*)(?=\s*(?:&&|\?(?![.?])))|(?<=\bif\s*\(\s*!*)([A-Za-z_$][\w$]*(?:\.[\w$]+)*)(?=\s*\))/g;
const SIGNAL_MAKERS =
  "signal|computed|hotSignal|storedSignal|binding|bind(?:Field|Mapped|Clamped|Filtered|Prop)|useTween";
const RESOURCE_SIGNALS = ["data", "loading", "error"];

/** Asking for a variable takes milliseconds, so one that is no signal in this many closures is taken never to be one. */
const MOST_MISSES = 20;

const escaped = (text: string): string => text.replace(/[$.]/g, "\\$&");
const word = (text: string): string => `(?<![\\w$.])${escaped(text)}(?![\\w$])`;
/** A call such as `signal(`, `ui.signal(` or `(0, ui.signal)(`. */
const callOf = (names: string): string => `(?:\\(0,\\s*)?(?:[\\w$]+\\.)?(?:${names})\\)?\\(`;
const count = (code: string, pattern: string): number => code.match(new RegExp(pattern, "g"))?.length ?? 0;

/** How many declarations and parameter lists in some code have a name. It errs towards too many, and so towards silence. */
function declarations(code: string, name: string): number {
  const own = word(name);
  const variable = `\\b(?:const|let|var)\\s+(?:${own}|[{[][^=;]*${own})`;
  const parameter = `${own}\\s*=>|(?<!\\b(?:if|while|switch)\\s*)\\([^()]*${own}[^()]*\\)\\s*(?:=>|\\{)`;
  return count(code, `${variable}|${parameter}`);
}

const isModule = (value: unknown): boolean =>
  Reflect.get(Object(value), Symbol.toStringTag) === "Module" || "__esModule" in Object(value);

/** The code that the condition before an offset decides on: the rest of its expression, or all that follows an `if`. */
function guardedBy(code: string, start: number): string {
  if (code[start] === ")") return code.slice(start);
  let end = start;
  for (let depth = 0; end < code.length; end++) {
    const character = code[end] as string;
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character) ? --depth < 0 : depth === 0 && ",;".includes(character)) break;
  }
  return code.slice(start, end);
}

/** Follows members without running a getter of the app's. The exports of a compiled module are getters, and safe. */
function member(value: unknown, path: readonly string[]): unknown {
  return path.reduce((holder, name) => {
    if (typeof holder !== "object" || holder === null) return undefined;
    return isModule(holder) ? Reflect.get(holder, name) : Object.getOwnPropertyDescriptor(holder, name)?.value;
  }, value);
}

/** A condition in a component's text, which is a mistake if `isSignal` says so of a run of it. */
interface Condition {
  readonly text: string;
  isSignal(argument: unknown, body: object): boolean;
}

function conditionOf(code: string, text: string, guarded: string): Condition | undefined {
  const [name = "", ...path] = text.split(".");
  if (path.at(-1) === "value") return undefined;
  const declared = declarations(code, name);
  const always = { text, isSignal: () => true };
  // A prop or a member may be optional. A condition that guards a use of it may only ask whether it is there.
  const guardsOwnUse = count(guarded, word(text)) > 0;
  if (declared === 0) {
    const answers = new WeakMap<object, boolean>();
    let misses = 0;
    const lookUp = (body: object): boolean => {
      if (misses >= MOST_MISSES) return false;
      const variable = closureVariable(body, name);
      const mayBeAbsent = path.length > (isModule(variable) ? 1 : 0);
      const isSignal = member(variable, path) instanceof Signal && !(mayBeAbsent && guardsOwnUse);
      if (!isSignal) misses++;
      answers.set(body, isSignal);
      return isSignal;
    };
    return { text, isSignal: (_, body) => answers.get(body) ?? lookUp(body) };
  }
  if (declared > 1) return undefined;

  const isMadeBy = (makers: string): boolean => count(code, `\\bconst\\s+${word(name)}\\s*=\\s*${callOf(makers)}`) > 0;
  if (path.length === 0 && isMadeBy(SIGNAL_MAKERS)) return always;
  if (RESOURCE_SIGNALS.includes(path.join(".")) && isMadeBy("createResource")) return always;
  const fromResource = `\\{[^{}]*${word(text)}[^{}]*\\}\\s*=\\s*${callOf("createResource")}`;
  if (RESOURCE_SIGNALS.includes(text) && count(code, fromResource) > 0) return always;

  const [, whole, fields = ""] = /^[^(=]*\(\s*(?:([\w$]+)|\{([^{}]*)\})/.exec(code) ?? [];
  const isField = count(fields, `(?:^|,)\\s*${word(name)}\\s*(?:,|$)`) > 0;
  if ((whole !== name && !isField) || guardsOwnUse) return undefined;
  return { text, isSignal: (argument) => member(argument, isField ? [name, ...path] : path) instanceof Signal };
}

const conditionsByBody = new WeakMap<object, Condition[]>();

function conditionsIn(source: string): Condition[] {
  const code = source.replace(STRINGS_AND_COMMENTS, (text) => (text.startsWith("/") ? "" : '""'));
  return [...code.matchAll(CONDITION)].flatMap(
    ({ 0: text, index }) => conditionOf(code, text, guardedBy(code, index + text.length)) ?? [],
  );
}

/** Warns of each signal that one of the app's components uses as a condition. `inside` is a trace from within it. */
export function checkConditions(
  body: object,
  code: BodyCode,
  argument: unknown,
  checks: AppChecks,
  inside: () => Trace,
): void {
  const conditions = conditionsByBody.get(code) ?? conditionsIn(code.text);
  conditionsByBody.set(code, conditions);
  for (const { text, isSignal } of conditions) {
    if (!isSignal(argument, body)) continue;
    const name = text.replace(/^(__vi\w+|import_\w+|_\w+)\./, "");
    const pattern = new RegExp(`${word(name)}\\s*(&&|\\?(?![.?:])|$)|if\\s*\\(!*${word(name)}\\)`);
    const message = `${name} is a signal, and a signal is truthy whatever it holds, so this condition never changes. Write <Show when={${name}}>…</Show>, or test ${name}.value in a function: {() => ${name}.value && …}.`;
    if (!checks.isFirst(`${message}${code.text}`)) continue;
    checks.report(
      nearestLine(locate(inside()), (line) => pattern.test(line)),
      message,
    );
  }
}
