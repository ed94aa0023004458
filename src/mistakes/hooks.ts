import { isWritable } from "../state/binding.js";
import { type DevelopmentHooks, development } from "../state/development.js";
import { isReactive, Signal, watchingScope } from "../state/reactive.js";
import { activeScope, type Scope } from "../state/scope.js";
import { Element } from "../view/mount/element.js";
import { AppChecks, attachChecks, checksOf, type Mistake } from "./app-checks.js";
import { admitRun, type BodyCode, codeOf } from "./bodies.js";
import { BodyReads, isBodyRunner } from "./body-reads.js";
import { calls, locate, nearestLine, type Top, type Trace, trace } from "./call-site.js";
import { checkKeys } from "./chords.js";
import { checkConditions } from "./conditions.js";
import { checkReturn } from "./missing-return.js";
import { noteFollowed, noteTaken, watchItems } from "./mutations.js";
import { observeReads } from "./observe-reads.js";
import * as ui from "./own-exports.js";
import { OWN_EXPORTS, wrongShapes } from "./prop-shapes.js";
import { watchFields } from "./signal-fields.js";

type Props = Record<string, unknown>;

const CLICK_ONLY =
  "This Button has onClick and no onPress, so Enter and Space do nothing on it. Use onPress, which a click also calls.";

const KEY_IN_MAP =
  'This key does nothing: when the array is mapped again, every view is mounted again. Remove it, or keep each item\'s views with <For each={items} key="id">{(item) => …}</For>.';
const TAKES_KEY = new Set<unknown>([ui.For, ui.List, ui.Table, ui.Tree, ui.Log]);

const LAYER_IN_FLOW =
  "This view is not an overlay, so it is laid out after the app's own views and is not modal. Put it in a Dialog or a Portal. dialogs.open does that if you give it the dialog's props: dialogs.open(view, { title }).";

function notAFunction(caller: string, given: unknown): string {
  if (caller === "createResource")
    return "createResource needs a function that loads the value, as in createResource(() => fetch(url)).";
  if (typeof given === "number") return `${caller} takes the callback first: ${caller}(callback, ${given}).`;
  return `${caller} needs a function. Pass it without calling it, as in ${caller}(refresh, 1000).`;
}

/** The widgets that write to the signal in their `value` prop. */
const CONTROLS = new Set<unknown>([
  ui.TextInput,
  ui.TextArea,
  ui.CodeEditor,
  ui.Checkbox,
  ui.Toggle,
  ui.RadioGroup,
  ui.Select,
  ui.Slider,
  ui.Stepper,
  ui.DatePicker,
  ui.ColorPicker,
  ui.FilePicker,
  ui.Tabs,
  ui.Split,
  ui.List,
  ui.Table,
  ui.Tree,
  ui.Form,
]);
const ITEM_PROPS = ["each", "items", "rows", "options"];
/** These start something that lasts as long as the component. Those that only look a thing up work in a handler too. */
const LASTING_HOOK = /^(use(Keys|Commands|Interval|Timeout|Tween|Animation|Timeline)|on(Mount|Layout))$/;
const ELEMENT_MAKER = /^(jsx|jsxDEV|createElement)\d*$/;

/** The innermost component or handler that is running, if it is of an app that is checked. */
interface Activity {
  readonly checks: AppChecks;
  readonly scope: Scope;
  /** The watcher that was running when it began. While another one runs, reads are followed. */
  readonly watcher: Scope | undefined;
  readonly isHandler: boolean;
  /** The component, if this run of it is looked at. */
  readonly body?: {
    readonly run: object;
    readonly code: BodyCode;
    readonly argument: unknown;
    readonly reads: BodyReads;
    isSeen: boolean;
    lastElement?: Trace;
  };
}

let activity: Activity | undefined;

const currentActivity = (): Activity | undefined => (activity?.watcher === watchingScope() ? activity : undefined);
const currentChecks = (): AppChecks | undefined =>
  currentActivity()?.checks ?? checksOf(watchingScope() ?? activeScope());

/** A check must never break the app that it watches, whatever odd object it meets there. */
function safely(check: () => void): void {
  try {
    check();
  } catch {}
}

function onRead(signal: Signal, value: unknown, getter: Top): void {
  const now = currentActivity();
  if (now?.body) now.body.reads.note(signal, value, getter);
  else if (now?.isHandler !== false && typeof value === "object" && value !== null) {
    const watcher = now ? undefined : watchingScope();
    const checks = checksOf(watcher);
    if (checks) noteFollowed(signal, checks);
    else if (!watcher) noteTaken(signal, value, getter, now !== undefined);
  }
}

const isClickOnly = (type: unknown, { onClick, onPress, href }: Props): boolean =>
  type === ui.Button && Boolean(onClick) && !onPress && !href;

function reportClickOnly(checks: AppChecks, top: Top): void {
  checks.report(
    nearestLine(locate(trace(top)), (line) => /\bonClick\b|<Button\b/.test(line)),
    CLICK_ONLY,
  );
}

/** A key can reset a view that is updated in place, so only one that is given as React's lists give it is a mistake. */
function checkKeyInMap(type: unknown, checks: AppChecks, top: Top): void {
  // A component of the app's may have its own use for the prop.
  if (!OWN_EXPORTS.has(type)) return;
  const made = trace(top, 4);
  if (made.stack?.includes("at Array.map")) checks.report(locate(made), KEY_IN_MAP);
}

function reportShapes(type: unknown, props: Props, checks: AppChecks, top: Top, isFromApp = (): boolean => true): void {
  for (const { word, message } of wrongShapes(type, props)) {
    if (!isFromApp()) return;
    checks.report(
      nearestLine(locate(trace(top)), (line) => line.includes(word)),
      message,
    );
  }
}

/** Whether the body that is running is the app's. It is unknown if the stack is too deep to show it. */
function isBodyInApp(top: Top): boolean | undefined {
  const stack = calls(top);
  return stack[stack.findIndex(isBodyRunner) - 1]?.inApp;
}

function checkElement(type: unknown, props: Props, top: Top): void {
  const isFromApp = (): boolean =>
    calls(top).find(({ inApp, name }) => inApp || !ELEMENT_MAKER.test(name))?.inApp === true;
  const appChecks = currentChecks();
  if (appChecks) {
    if (isClickOnly(type, props) && isFromApp()) reportClickOnly(appChecks, top);
    reportShapes(type, props, appChecks, top, isFromApp);
    if (props.key !== undefined && !TAKES_KEY.has(type)) checkKeyInMap(type, appChecks, top);
  }
  const now = currentActivity();
  if (!now?.body) return;
  const { checks, scope, body } = now;
  // A body's first element shows whose code it is, and in which file.
  if (!body.isSeen) {
    body.isSeen = true;
    body.code.isApp ??= isBodyInApp(top);
    if (body.code.isApp) checkConditions(body.run, body.code, body.argument, checks, () => trace(top));
  }
  if (body.code.isApp && !body.code.hasReturned) body.lastElement = trace(top);
  if (!body.code.isApp || !OWN_EXPORTS.has(type)) return;
  const value = props.value ?? props.checked;
  if (CONTROLS.has(type) && !isReactive(value) && /\b(value|checked):\s*[\w$.]+\.value\s*[,}]/.test(body.code.text)) {
    body.reads.givenToControl(value);
  }
  for (const name of ITEM_PROPS) {
    const items = props[name];
    if (Array.isArray(items) || isWritable(items)) watchItems(items, checks, scope, trace(top));
  }
}

function checkHook(checks: AppChecks, top: Top): void {
  const stack = calls(top);
  const name = stack[stack.findIndex(({ inApp }) => inApp) - 1]?.name ?? "";
  if (!LASTING_HOOK.test(name)) return;
  checks.report(
    locate(trace(top)),
    `${name} is called in a handler, so each event adds one more, which stays until the component is removed. Call it once, at the top of the component, and let the handler set a signal that it reads.`,
  );
}

const HOOKS: DevelopmentHooks = {
  runBody(run, parameters) {
    const outer = activity;
    const scope = activeScope();
    const checks = checksOf(scope);
    const code = codeOf(run);
    const isAdmitted = scope && checks && !OWN_EXPORTS.has(run) && admitRun(code, checks);
    const [argument] = parameters;
    if (isAdmitted && argument instanceof Signal) safely(() => watchFields(argument, checks));
    const body: Activity["body"] = isAdmitted
      ? { run, code, argument, reads: new BodyReads(checks, scope, code), isSeen: false }
      : undefined;
    activity = scope && checks && { checks, scope, watcher: watchingScope(), isHandler: false, body };
    try {
      const result = run(...(parameters as never[]));
      if (result !== undefined) code.hasReturned = true;
      else if (checks && body?.lastElement) checkReturn(body.lastElement, checks);
      return result;
    } finally {
      activity = undefined;
      body?.reads.finish();
      activity = outer;
    }
  },
  runHandler(scope, call) {
    const outer = activity;
    const checks = checksOf(scope);
    activity = checks && { checks, scope, watcher: watchingScope(), isHandler: true };
    try {
      return call();
    } finally {
      activity = outer;
    }
  },
  elementMade(type, props) {
    safely(() => checkElement(type, props as Props, HOOKS.elementMade));
  },
  scopeRequired(caller, scope) {
    const now = currentActivity();
    // A scope that the handler has made, such as a dialog's, ends in its own time and may own hooks.
    if (!now?.isHandler || caller === "Mounting" || !now.scope.isWithin(scope)) return;
    safely(() => checkHook(now.checks, HOOKS.scopeRequired));
  },
  functionRequired(caller, given) {
    if (typeof given === "function") return;
    safely(() => currentChecks()?.report(locate(trace(HOOKS.functionRequired)), notAFunction(caller, given)));
  },
  keysParsed(source) {
    const checks = currentChecks();
    if (checks) safely(() => checkKeys(source, checks, HOOKS.keysParsed));
  },
  layerMounted(scope, isInFlow) {
    if (isInFlow) safely(() => checksOf(scope)?.report(locate(trace(HOOKS.layerMounted)), LAYER_IN_FLOW));
  },
};

/** The elements in `render(<Button … />)` were made before there was an app to check. */
function checkRoot(child: unknown, checks: AppChecks): void {
  if (Array.isArray(child)) for (const each of child) checkRoot(each, checks);
  if (!(child instanceof Element)) return;
  if (isClickOnly(child.type, child.props as Props)) reportClickOnly(checks, startChecks);
  safely(() => reportShapes(child.type, child.props as Props, checks, startChecks));
  checkRoot((child.props as Props).children, checks);
}

let checkedApps = 0;
let stopObserving: (() => void) | undefined;

/** Checks the app that has a root scope, until that ends. The hooks stay in place only while some app is checked. */
export function startChecks(root: Scope, warn: (mistake: Mistake) => void, content?: Element): AppChecks {
  const checks = new AppChecks(warn);
  attachChecks(root, checks);
  if (checkedApps++ === 0) {
    development.hooks = HOOKS;
    stopObserving = observeReads(onRead);
  }
  root.own(() => {
    checks.stop();
    if (--checkedApps > 0) return;
    development.hooks = undefined;
    stopObserving?.();
  });
  checkRoot(content, checks);
  return checks;
}
