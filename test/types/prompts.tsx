import type { Component, FormSchema } from "triptych-ui";
import {
  type FormOptions,
  form,
  group,
  type MultiselectOptions,
  multiselect,
  type OptionValue,
  progress,
  type QuestionOptions,
  type ScriptProps,
  type SearchOptions,
  type SelectOptions,
  script,
  search,
  select,
  spinner,
  type TableOptions,
  type Task,
  type TaskResults,
  table,
  tasks,
  text,
  type Validate,
} from "triptych-ui/prompts";
import { typeOf, typeTest } from "./type-test.js";

declare const schema: FormSchema<{ port: number }>;
const message = "Which?";

typeTest("prompts select", async () => {
  typeOf(await select({ message, options: ["a", "b"] })).is<"a" | "b">();
  typeOf(await select({ message, options: [{ value: 1, label: "One" }, "none"] })).is<
    OptionValue<{ value: 1 } | "none">
  >();
  // @ts-expect-error The default is one of the options.
  select({ message, options: ["a", "b"], default: "c" });
  return (options: SelectOptions<number>) => typeOf(select(options)).is<Promise<number>>();
});

typeTest("prompts multiselect", async () => {
  typeOf(await multiselect({ message, options: ["a", "b"], default: ["a"] })).is<("a" | "b")[]>();
  // @ts-expect-error The default is an array.
  multiselect({ message, options: ["a", "b"], default: "a" });
  return (options: MultiselectOptions<number>) => typeOf(multiselect(options)).is<Promise<number[]>>();
});

typeTest("prompts search", async () => {
  typeOf(await search({ message, options: async (query) => [{ value: query.length }] })).is<number>();
  // @ts-expect-error An object needs a value.
  search({ message, options: [{ label: "One" }] });
  return (options: SearchOptions<string>) => typeOf(search(options)).is<Promise<string>>();
});

typeTest("prompts form", async () => {
  typeOf(await form({ message, schema })).is<{ port: number }>();
  // @ts-expect-error It needs a schema.
  form({ message });
  return (options: FormOptions<Date>) => typeOf(form(options)).is<Promise<Date>>();
});

typeTest("prompts group", async () => {
  const validate: Validate<string> = (answer) => typeOf(answer).is<string>();
  const question: QuestionOptions<string> = { message, validate };
  typeOf(await group(async () => ({ name: await text(question) }))).is<{ name: string }>();
  // @ts-expect-error It takes a function, so that it can ask again.
  group({ name: text(question) });
});

typeTest("prompts tasks", async () => {
  const results = await tasks([
    { title: "Count", run: () => Math.random() },
    { title: "Name", run: async (task) => task.title },
  ]);
  typeOf(results).is<[number | undefined, string | undefined]>();
  typeOf(results).is<TaskResults<[Task<number>, Task<string>]>>();
  // @ts-expect-error A task needs work to run.
  tasks([{ title: "Nothing" }]);
});

typeTest("prompts spinner", async () => {
  typeOf(await spinner("Count", async (task) => task.attempt)).is<number>();
  // @ts-expect-error It takes a function, and not work that has started.
  spinner("Count", Promise.resolve(1));
});

typeTest("prompts progress", async () => {
  typeOf(await progress({ title: "Count", total: 3, run: async (task) => task.attempt })).is<number>();
  // @ts-expect-error It always has a result, so it cannot be skipped.
  progress({ title: "Count", skip: true, run: () => 1 });
});

typeTest("prompts table", () => {
  const rows = [{ name: "a", size: 1 }];
  const options: TableOptions<(typeof rows)[number]> = { columns: { size: "Size" } };
  typeOf(table(rows, options)).is<void>();
  // @ts-expect-error The rows have no such key.
  table(rows, { columns: ["owner"] });
});

typeTest("prompts script", () => {
  const Script = script((prompts) => prompts.confirm({ message }));
  typeOf(Script).is<Component<ScriptProps<boolean>>>();
  // @ts-expect-error Its result is a boolean.
  <Script onDone={(result: string) => result} />;
});
