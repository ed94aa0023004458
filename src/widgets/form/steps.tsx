import { Box, type Child, computed, effect, For, type ReadonlySignal, Row, Text, useLocale } from "../../core.js";
import { lastKnown, successorOf } from "../live-data.js";
import { PageContent } from "../navigation/page-content.js";
import { numberText } from "../numbers.js";
import { part } from "../part.js";
import { FormField } from "./fields.js";
import type { FormModel } from "./model.js";

/** One page of a form. It shows its `fields`, by name, and then its `content`. */
export interface FormStep {
  title: string;
  fields?: readonly string[];
  /** A layout of your own, with `FormField`s in it. */
  content?: Child;
}

interface StepsProps {
  steps: ReadonlySignal<readonly FormStep[]>;
  form: FormModel;
  /** Puts content in its place in the form. */
  page: (step: () => number, content: Child) => Child;
}

function Progress({ steps, form }: Omit<StepsProps, "page">): Child {
  const locale = useLocale();
  const english = (step: number, count: number, title: string): string =>
    `Step ${numberText(step, locale)} of ${numberText(count, locale)}: ${title}`;
  const valueText = (): string =>
    locale.word("step", english)(form.step.value + 1, steps.value.length, steps.value[form.step.value]?.title ?? "");
  return (
    <Row role="progressbar" valueText={valueText} flexWrap="wrap" columnGap={1} marginBottom={1}>
      {() =>
        steps.value.map(({ title }, index) => {
          const by =
            <T,>(done: T, here: T, ahead: T) =>
            (): T =>
              [done, here, ahead][Math.sign(index - form.step.value) + 1] as T;
          return [
            index > 0 && <Text color="border">──</Text>,
            <Text color={by("success", "accent", "muted")} bold={by(false, true, false)}>
              {by("✓", "●", "○")} {title}
            </Text>,
          ];
        })
      }
    </Row>
  );
}

/** A step is known by its title, and by its place among those with the same title. */
function keysOf(steps: readonly FormStep[]): string[] {
  return steps.map(
    ({ title }, index) => `${steps.slice(0, index).filter((step) => step.title === title).length} ${title}`,
  );
}

/** The pages of a form. As steps come and go, the user stays on theirs, or else its neighbour takes over. */
export const Steps = /* @__PURE__ */ part(function Steps({ steps, form, page }: StepsProps): Child {
  const keys = computed(() => keysOf(steps.value));
  let before = keys.peek();
  effect(() => {
    const after = keys.value;
    if (after.length === 0) return;
    const attempted = before.slice(0, form.attempted.peek() + 1);
    const current = before[form.step.peek()];
    form.step.value = current === undefined ? 0 : successorOf(current, before, after, () => true);
    // A step that the user has yet to try must not open with its errors showing.
    const untried = after.findIndex((key) => !attempted.includes(key));
    form.attempted.value = (untried < 0 ? after.length : untried) - 1;
    before = after;
  });
  const pageOf = (key: string): Child => {
    const index = computed(() => keys.value.indexOf(key));
    const step = lastKnown(() => steps.value[index.value]);
    return (
      <Box role="group" label={() => step().title} display={() => (form.step.value === index.value ? "flex" : "none")}>
        {page(
          () => index.value,
          [
            <For each={() => step().fields ?? []}>{(name) => <FormField name={name} />}</For>,
            <PageContent content={() => step().content} />,
          ],
        )}
      </Box>
    );
  };
  return [<Progress steps={steps} form={form} />, <For each={keys}>{pageOf}</For>];
});
