import { Signal } from "../state/reactive.js";
import type { AppChecks } from "./app-checks.js";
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

/** Follows members without running a getter of the app's. The exports of a compiled module are getters, and safe. */
function member(value: unknown, path: readonly string[]): unknown {
  return path.reduce((holder, name) => {
    if (typeof holder !== "object" || holder === null) return undefined;
    const isModule = Reflect.get(holder, Symbol.toStringTag) === "Module" || "__esModule" in holder;
    return isModule ? Reflect.get(holder, name) : Object.getOwnPropertyDescriptor(holder, name)?.value;
  }, value);
}

/** A condition in a component's text, which is a mistake if `isSignal` says so of the component's first argument. */
interface Condition {
  readonly text: string;
  isSignal(argument: unknown): boolean;
}

function conditionOf(body: object, code: string, text: string): Condition | undefined {
  const [name = "", ...path] = text.split(".");
  if (path.at(-1) === "value") return undefined;
  const declared = declarations(code, name);
  const always = { text, isSignal: () => true };
  if (declared === 0) return member(closureVariable(body, name), path) instanceof Signal ? always : undefined;
  if (declared > 1) return undefined;

  const isMadeBy = (makers: string): boolean => count(code, `\\bconst\\s+${word(name)}\\s*=\\s*${callOf(makers)}`) > 0;
  if (path.length === 0 && isMadeBy(SIGNAL_MAKERS)) return always;
  if (RESOURCE_SIGNALS.includes(path.join(".")) && isMadeBy("createResource")) return always;
  const fromResource = `\\{[^{}]*${word(text)}[^{}]*\\}\\s*=\\s*${callOf("createResource")}`;
  if (RESOURCE_SIGNALS.includes(text) && count(code, fromResource) > 0) return always;

  // A prop may be optional. If the component also uses it in another way, the condition may ask whether it was given.
  const [, whole, fields = ""] = /^[^(=]*\(\s*(?:([\w$]+)|\{([^{}]*)\})/.exec(code) ?? [];
  const isField = count(fields, `(?:^|,)\\s*${word(name)}\\s*(?:,|$)`) > 0;
  if ((whole !== name && !isField) || count(code, word(text)) > (isField || path.length === 0 ? 2 : 1))
    return undefined;
  return { text, isSignal: (argument) => member(argument, isField ? [name, ...path] : path) instanceof Signal };
}

const conditionsByBody = new WeakMap<object, Condition[]>();

function conditionsIn(body: object): Condition[] {
  const code = String(body).replace(STRINGS_AND_COMMENTS, (text) => (text.startsWith("/") ? "" : '""'));
  const texts = new Set([...code.matchAll(CONDITION)].map(([text]) => text));
  return [...texts].flatMap((text) => conditionOf(body, code, text) ?? []);
}

/** Warns of each signal that one of the app's components uses as a condition. `inside` is a trace from within it. */
export function checkConditions(body: object, argument: unknown, checks: AppChecks, inside: () => Trace): void {
  const conditions = conditionsByBody.get(body) ?? conditionsIn(body);
  conditionsByBody.set(body, conditions);
  for (const { text, isSignal } of conditions) {
    if (!isSignal(argument)) continue;
    const name = text.replace(/^(__vi\w+|import_\w+|_\w+)\./, "");
    const pattern = new RegExp(`${word(name)}\\s*(&&|\\?(?![.?:])|$)|if\\s*\\(!*${word(name)}\\)`);
    const message = `${name} is a signal, and a signal is truthy whatever it holds, so this condition never changes. Write <Show when={${name}}>…</Show>, or test ${name}.value in a function: {() => ${name}.value && …}.`;
    if (!checks.isFirst(`${message}${body}`)) continue;
    checks.report(
      nearestLine(locate(inside()), (line) => pattern.test(line)),
      message,
    );
  }
}
