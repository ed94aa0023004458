import {
  batch,
  binding,
  computed,
  createResource,
  onCleanup,
  type ReadonlySignal,
  type Signal,
  signal,
  untracked,
  useApp,
  useLocale,
} from "../../core.js";
import { completed } from "./blanks.js";
import { controlFor } from "./choose-control.js";
import type { FieldOptions } from "./field-options.js";
import { type Path, startsWith, valueAt, withValueAt } from "./paths.js";
import type { Shape } from "./shape.js";
import type { FormSchema, Validation } from "./standard-schema.js";

/**
 * What validators say of a missing value, which means nothing to the person who left a field empty. They call it
 * "undefined", or for a choice, invalid. A message that the app has written is kept.
 */
const STOCK_MESSAGE = /\bundefined\b|^Invalid (input|option)($|: expected )/;

/** The texts in a value, at any depth, whose paths are those of secrets. */
function secretsIn(value: unknown, isSecret: (path: Path) => boolean, path: Path = []): string[] {
  if (typeof value === "string") return value !== "" && isSecret(path) ? [value] : [];
  if (typeof value !== "object" || value === null || path.length > 64) return [];
  return Object.keys(value).flatMap((key) => secretsIn(valueAt(value, [key]), isSecret, [...path, key]));
}

/**
 * Some validators quote the value that they refuse. Only a quoted secret is masked, since masking every occurrence of
 * its letters would reveal it.
 */
function masked(message: string, secrets: readonly string[]): string {
  const quotes = secrets.flatMap((secret) => [JSON.stringify(secret), `"${secret}"`, `'${secret}'`, `\`${secret}\``]);
  return quotes.reduce((text, quote) => text.replaceAll(quote, "•••"), message);
}

/** A mounted field or group. It shows the errors at and under its path, except those that a deeper slot shows. */
export interface Slot {
  readonly path: Path;
  readonly step: () => number;
  /** The columns that its label wants, with its indent. */
  readonly labelWidth: number;
  /** Whether its control hides what is typed. */
  readonly secret?: boolean;
  /** Whether it has a control that can take focus. */
  readonly takesFocus: () => boolean;
  /** Scrolls to it, and focuses its control if it can. */
  readonly visit: () => void;
  /** The row of the screen that it is in. */
  readonly top: () => number;
}

export interface Problem {
  readonly path: Path;
  readonly message: string;
  readonly slot: Slot | undefined;
}

interface Setup {
  readonly schema: () => FormSchema;
  readonly shape: () => Shape;
  /** Whether the schema can change, so that a field which it lacks may be still to come. */
  readonly isLive: boolean;
  readonly value: Signal<unknown>;
  readonly steps: () => number;
  /** The rows between two fields. */
  readonly gap: number;
  readonly options: Readonly<Record<string, FieldOptions>>;
  readonly onSubmit: ((output: unknown) => unknown) | undefined;
}

/** The state of one form: its value, what is wrong with it, and how far the user has got. */
export class FormModel {
  readonly step = signal(0);
  readonly submitting = signal(false);
  /** Set where a step has no control, so that focus is not left behind in the step before. */
  readonly buttonWantsFocus = signal(false);
  /** The errors of the steps up to this one show, whether or not their fields were visited. */
  readonly attempted = signal(-1);
  readonly value: ReadonlySignal<unknown> = computed(() => completed(this.setup.shape(), this.setup.value.value));
  readonly problems: ReadonlySignal<readonly Problem[]> = computed(() => this.problemsIn(this.validation.data.value));
  /** What `onSubmit`, or the validator itself, threw. */
  readonly failure = computed(() => this.thrown.value ?? this.validation.error.value?.message);
  readonly labelWidth = computed(() => this.mounted().reduce((most, slot) => Math.max(most, slot.labelWidth), 0));
  private readonly slots = new Set<Slot>();
  private readonly slotChanges = signal(0);
  private readonly thrown = signal<string | undefined>(undefined);
  private readonly validation;
  /** The path of the field that has focus. */
  focusedPath: Path | undefined;
  private awaited: Path | undefined;
  private readonly app = useApp();
  private readonly locale = useLocale();
  private isRemoved = false;

  constructor(readonly setup: Setup) {
    this.validation = createResource(
      () => ({ value: this.value.value, schema: setup.schema() }),
      ({ value, schema }: { value: unknown; schema: FormSchema }) => schema["~standard"].validate(value),
    );
    onCleanup(() => {
      this.isRemoved = true;
    });
  }

  get isValid(): boolean {
    const { loading, error, data } = this.validation;
    return !loading.value && !error.value && !data.value?.issues;
  }

  /** Returns the function that takes the slot out again. */
  register(slot: Slot): () => void {
    const changed = (): void => {
      this.slotChanges.value = this.slotChanges.peek() + 1;
    };
    this.slots.add(slot);
    changed();
    if (this.awaited && slot.takesFocus() && startsWith(slot.path, this.awaited)) {
      this.awaited = undefined;
      slot.visit();
    }
    return () => this.slots.delete(slot) && changed();
  }

  field(path: Path): Signal<unknown> {
    return binding(
      () => valueAt(this.value.value, path),
      (next) => {
        if (Object.is(next, valueAt(this.value.value, path))) return;
        this.setup.value.value = withValueAt(this.value.value, path, next);
      },
    );
  }

  /** The options that the form was given for a field. `*` in a name stands for any index. */
  optionsFor(path: Path): FieldOptions | undefined {
    const names = [path.join("."), path.map((key) => (/^\d+$/.test(key) ? "*" : key)).join(".")];
    return names.map((name) => valueAt(this.setup.options, [name])).find(Boolean) as FieldOptions | undefined;
  }

  /** Gives focus to the next control that is mounted at or under a path. */
  focusWithin(path: Path): void {
    this.awaited = path;
  }

  /** Gives focus to the control at a path, now or when it is mounted. */
  focusAt(path: Path): void {
    const slot = [...this.slots].find((one) => one.takesFocus() && startsWith(one.path, path));
    if (slot) slot.visit();
    else this.focusWithin(path);
  }

  /** Goes to a step, and to its first field. */
  open(step: number): void {
    this.step.value = step;
    this.buttonWantsFocus.value = !this.focusFirst(this.mounted().filter((slot) => slot.step() === step));
  }

  /** Goes on to the next step if this one is valid, or from the last step submits. It never rejects. */
  async advance(): Promise<void> {
    if (this.submitting.peek()) return;
    this.submitting.value = true;
    this.thrown.value = undefined;
    // Once the form is removed, its fields can no longer say which of them held passwords.
    const secrets = untracked(() => this.secrets());
    try {
      const [entered, step] = [this.setup.value.peek(), this.step.peek()];
      const pending = untracked(this.setup.schema)["~standard"].validate(this.value.peek());
      const result = pending instanceof Promise ? await pending : pending;
      // The user edited the value or changed step during validation, so the result is out of date.
      if (entered !== this.setup.value.peek() || step !== this.step.peek()) return;
      const done = batch(() => this.act(result, step));
      if (done instanceof Promise) await done;
    } catch (error) {
      this.showFailure(error, [...secrets, ...this.secrets()]);
    } finally {
      this.submitting.value = false;
    }
  }

  private showFailure(error: unknown, secrets: string[]): void {
    const message = error instanceof Error ? error.message : String(error);
    const safe = masked(message, secrets);
    if (this.isRemoved) this.app.reportError(safe === message ? error : new Error(safe));
    else this.thrown.value = safe;
  }

  private act(result: Validation<unknown>, step: number): unknown {
    const isLast = step >= this.setup.steps() - 1;
    const blocking = this.problemsIn(result).filter(({ slot }) => isLast || (slot && slot.step() <= step));
    if (!isLast && blocking.length === 0) return this.open(step + 1);
    if (!result.issues) {
      this.attempted.value = -1;
      return this.setup.onSubmit?.(result.value);
    }
    const slots = blocking.flatMap(({ slot }) => slot ?? []);
    const first = slots.reduce((least, slot) => Math.min(least, slot.step()), step);
    this.attempted.value = Math.max(this.attempted.peek(), step);
    this.step.value = first;
    this.focusFirst(slots.filter((slot) => slot.step() === first));
  }

  private focusFirst(slots: Slot[]): boolean {
    const inOrder = slots.sort((a, b) => a.top() - b.top());
    const control = inOrder.find((slot) => slot.takesFocus());
    (control ?? inOrder[0])?.visit();
    return control !== undefined;
  }

  private mounted(): Slot[] {
    void this.slotChanges.value;
    return [...this.slots];
  }

  /** The passwords in the value, also those whose fields are hidden or have a control of the app's own. */
  private secrets(): string[] {
    const value = this.value.peek();
    const shown = new Set([...this.slots].flatMap(({ secret, path }) => (secret ? path.join(".") : [])));
    return secretsIn(value, (path) => {
      const shape = this.setup.shape().at(path, value);
      const named = [
        this.optionsFor(path)?.control,
        shape?.keywords.control,
        shape && controlFor(shape, path.at(-1) ?? ""),
      ];
      return shown.has(path.join(".")) || named.includes("password");
    });
  }

  private problemsIn(result: Validation<unknown> | undefined): Problem[] {
    if (!result?.issues) return [];
    const nearestFirst = this.mounted().sort((a, b) => b.path.length - a.path.length);
    const secrets = this.secrets();
    const { word } = this.locale;
    const reword = word("formIssue", ({ message }) => message);
    return result.issues.map((issue) => {
      const { message, path: segments = [] } = issue;
      const path = segments.map((segment) => String(typeof segment === "object" ? segment.key : segment));
      const missing = valueAt(this.value.peek(), path) === undefined && STOCK_MESSAGE.test(message);
      const slot = nearestFirst.find((one) => startsWith(path, one.path));
      return {
        path,
        message: missing ? word("required", "Required") : masked(reword(issue) ?? message, secrets),
        slot,
      };
    });
  }
}
