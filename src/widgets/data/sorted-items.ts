import { computed, onCleanup, type ReadonlySignal, signal, useApp, useClock, useLocale } from "../../core.js";
import { type Column, valueIn } from "./columns.js";
import type { Items } from "./items.js";
import { interimOrder, mended, type Sorted, type SortInput, sortAtOnce, sortInSteps } from "./sort.js";
import { rawKey } from "./sort-keys.js";

/** More rows than this are sorted in slices, between which keys are answered. */
const MOST_AT_ONCE = 30_000;
/** Up to this many rows, it costs too little to matter to check the whole order of a `compare` after each change. */
const MOST_CHECKED = 1000;
const SLICE_MS = 5;
/** Ends a slice on a clock that stands still, as a test's does. */
const MOST_STEPS = 64;

/**
 * The items of a table in their order. The rows are sorted again only when the order can change, and a long sort runs in
 * slices while the old order still shows. Make it while a component runs.
 */
export class SortedItems<T> {
  readonly items: ReadonlySignal<Items<T>>;
  readonly isSorting: ReadonlySignal<boolean>;
  /** A rule is a column, a direction and a language. An order can be mended only under the rule that made it. */
  private last: { rule: object; sorted: Sorted<T> } | undefined;
  private job: { rule: object; input: SortInput<T>; cancel: () => void } | undefined;
  private readonly jobsEnded = signal(0);
  /** How the last job ended, until that has been acted on. */
  private outcome: "done" | "failed" | undefined;
  private isFirst = true;
  private readonly clock = useClock();
  private readonly environment = useApp().environment;

  constructor(
    source: ReadonlySignal<Items<T>>,
    column: ReadonlySignal<Column<T> | undefined>,
    descending: ReadonlySignal<boolean>,
  ) {
    const locale = useLocale();
    // Each of these stands still when the columns are replaced by others that say the same.
    const value = computed(() => column.value?.spec.value.value);
    const compare = computed(() => column.value?.spec.value.compare);
    const hasCompare = computed(() => compare.value !== undefined);
    const tag = computed(() => locale.tag);
    const rule = computed(() => column.value && [column.value, descending.value, hasCompare.value, tag.value]);
    const all = computed(() => {
      const items = source.value;
      return Array.isArray(items) ? items.slice() : Array.from({ length: items.length }, (_, at) => items.at(at) as T);
    });
    const values = computed(() => {
      const spec = { ...(column.value as Column<T>).spec.peek(), value: value.value };
      return all.value.map(hasCompare.value ? (item) => valueIn(spec, item) : (item) => rawKey(valueIn(spec, item)));
    });
    const state = computed(() => {
      void this.jobsEnded.value;
      const order =
        rule.value &&
        this.orderFor(rule.value, {
          items: all.value,
          values: values.value,
          compare: compare.value,
          trustsValues: value.value !== undefined && all.value.length > MOST_CHECKED,
          descending: descending.value,
          locale,
        });
      if (!rule.value) {
        this.stop();
        this.last = this.outcome = undefined;
      }
      this.isFirst = false;
      const items = order && all.value;
      return { items: items ? order.map((index) => items[index] as T) : source.value, isSorting: !!this.job };
    });
    this.items = computed(() => state.value.items);
    this.isSorting = computed(() => state.value.isSorting);
    onCleanup(() => this.stop());
  }

  /** Undefined while the first sort is under way. */
  private orderFor(rule: object, input: SortInput<T>): readonly number[] | undefined {
    const { job, last, outcome } = this;
    const { items, values, compare } = input;
    this.outcome = undefined;
    // One call is enough to follow the signals that `compare` reads, which a job does not.
    const follow = (): unknown => items.length > 1 && compare?.(items[0] as T, items[1] as T);
    const isSlow = items.length > MOST_AT_ONCE && !this.isFirst && this.environment.peek().interactive;
    // A job outlasts a change of the items, or else items that keep changing would never be sorted.
    const hasCompareChanged = job?.input.values === values && job.input.compare === compare;
    if (job && (job.rule !== rule || !isSlow || hasCompareChanged)) this.stop();

    if (!this.job) {
      const old = last?.rule === rule ? last.sorted : undefined;
      const isCurrent = outcome === "done" && old?.input.values === values && old.input.compare === compare;
      if (isCurrent) follow();
      let sorted = isCurrent ? old : old && mended(old, input);
      // After a failure the sort runs here, so that its error is reported as that of any other sort is.
      if (!sorted && (!isSlow || outcome === "failed")) sorted = sortAtOnce(input);
      if (sorted) {
        this.last = { rule, sorted };
        return sorted.order;
      }
      this.start(rule, input);
    }
    follow();
    return last && interimOrder(last.sorted, input);
  }

  private start(rule: object, input: SortInput<T>): void {
    const { clock } = this;
    const steps = sortInSteps(input);
    const end = (outcome: "done" | "failed"): void => {
      this.job = undefined;
      this.outcome = outcome;
      this.jobsEnded.value++;
    };
    const slice = (): void => {
      const deadline = clock.now() + SLICE_MS;
      let step: IteratorResult<void, Sorted<T>>;
      let count = 0;
      try {
        do step = steps.next();
        while (!step.done && ++count < MOST_STEPS && clock.now() < deadline);
      } catch {
        end("failed");
        return;
      }
      if (step.done) {
        this.last = { rule, sorted: step.value };
        end("done");
      } else job.cancel = clock.after(1, slice);
    };
    const job = { rule, input, cancel: clock.after(1, slice) };
    this.job = job;
  }

  private stop(): void {
    this.job?.cancel();
    this.job = undefined;
  }
}
