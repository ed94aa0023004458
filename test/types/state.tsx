import {
  batch,
  bindField,
  bindFiltered,
  binding,
  bindMapped,
  bindProp,
  type Child,
  type Component,
  type Context,
  computed,
  createContext,
  createResource,
  For,
  type ForProps,
  hotSignal,
  type KeyedForProps,
  type Keyframe,
  Match,
  type MatchProps,
  Patch,
  type PatchProps,
  type Reactive,
  type ReactiveProps,
  type ReadonlySignal,
  type Resource,
  read,
  Show,
  type ShowProps,
  Signal,
  type StoredSignal,
  signal,
  storedSignal,
  styleSheet,
  Text,
  untracked,
  useAfterTyping,
  useContext,
} from "triptych-ui";
import { jsx } from "triptych-ui/jsx-runtime";
import { typeOf, typeTest } from "./type-test.js";

interface User {
  name: string;
  age: number;
}

declare const id: Signal<string>;
declare const user: Signal<User>;
declare const maybeUser: Signal<User | undefined>;
declare const users: Signal<User[]>;

typeTest("read", () => {
  typeOf(read(5 as number)).is<number>();
  typeOf(read(id)).is<string>();
  typeOf(read(computed(() => user.value))).is<User>();
  typeOf(read(() => user.value)).is<User>();
  typeOf(read(() => maybeUser.value)).is<User | undefined>();
  // @ts-expect-error A signal of text gives no number.
  read<number>(id);
});

// Code that spells out the three forms of a reactive value, or tells them apart itself, has to keep compiling.
export function convertsBothWays<T>(given: Reactive<T>, spelled: T | ReadonlySignal<T> | (() => T)): T[] {
  const asReactive: Reactive<T> = spelled;
  const asSpelled: typeof spelled = given;
  return [read(asReactive), read(asSpelled)];
}
export function narrows(given: Reactive<string>): string {
  if (typeof given === "string") return given;
  if (typeof given === "function") return given();
  const source: ReadonlySignal<string> = given;
  return source.value + given.peek() + given.valueOf();
}
export const narrowsByClass = (given: Reactive<number>): number =>
  given instanceof Signal ? given.value : read(given);

typeTest("signal", () => {
  typeOf(signal(1)).is<Signal<number>>();
  typeOf(signal<User>()).is<Signal<User | undefined>>();
  // @ts-expect-error It holds numbers.
  signal(1).value = "one";
});

typeTest("Signal", () => {
  typeOf(new Signal("a").value).is<string>();
  // @ts-expect-error It holds text.
  new Signal("a").value = 1;
});

typeTest("computed", () => {
  typeOf(computed(() => id.value.length)).is<ReadonlySignal<number>>();
  // @ts-expect-error It cannot be written.
  computed(() => id.value).value = "a";
});

typeTest("batch", () => {
  typeOf(batch(() => id.value)).is<string>();
  // @ts-expect-error It takes a function.
  batch(id);
});

typeTest("untracked", () => {
  typeOf(untracked(() => user.value)).is<User>();
  // @ts-expect-error It takes a function.
  untracked(user.value);
});

typeTest("useAfterTyping", () => {
  typeOf(useAfterTyping(id)).is<ReadonlySignal<string>>();
  typeOf(useAfterTyping(() => user.value)).is<ReadonlySignal<User>>();
  // @ts-expect-error It cannot be written.
  useAfterTyping(id).value = "a";
});

typeTest("binding", () => {
  typeOf(
    binding(
      () => id.value,
      (next) => typeOf(next).is<string>(),
    ),
  ).is<Signal<string>>();
  const setNumber = (_next: number): void => {};
  // @ts-expect-error The setter takes what the getter gives.
  binding(() => id.value, setNumber);
});

typeTest("bindField", () => {
  typeOf(bindField(user, "age")).is<Signal<number>>();
  // @ts-expect-error There is no such field.
  bindField(user, "height");
});

typeTest("bindFiltered", () => {
  typeOf(bindFiltered(id, (next) => next.length < 5)).is<Signal<string>>();
  // @ts-expect-error It needs a signal to write to.
  bindFiltered("a", () => true);
});

typeTest("bindMapped", () => {
  typeOf(
    bindMapped(
      id,
      (text) => text.length,
      (length) => "a".repeat(length),
    ),
  ).is<Signal<number>>();
  const same = (text: string): string => text;
  // @ts-expect-error The way back must give text.
  bindMapped(id, same, (text) => text.length);
});

typeTest("bindProp", () => {
  typeOf(bindProp(id, "")).is<Signal<string>>();
  typeOf(
    bindProp(
      () => id.value,
      "",
      (next) => typeOf(next).is<string>(),
    ),
  ).is<Signal<string>>();
  // @ts-expect-error The fallback has the type of the value.
  bindProp(id, 0);
});

typeTest("hotSignal", () => {
  typeOf(hotSignal("count", 0)).is<Signal<number>>();
  // @ts-expect-error It holds numbers.
  hotSignal("count", 0).value = "one";
});

typeTest("storedSignal", () => {
  typeOf(storedSignal("user", user.value)).is<StoredSignal<User>>();
  // @ts-expect-error It holds numbers.
  storedSignal("count", 0).value = "one";
});

typeTest("createResource", () => {
  typeOf(createResource(async () => user.value)).is<Resource<User>>();
  typeOf(createResource(id, async (key) => key.length)).is<Resource<number>>();
  typeOf(
    createResource(
      () => id.value,
      (key) => key.toUpperCase(),
    ),
  ).is<Resource<string>>();
  createResource(
    () => maybeUser.value?.age,
    (key) => typeOf(key).is<number>(),
  );
  // @ts-expect-error The key is text.
  createResource(id, (key: number) => key);
});

typeTest("createContext", () => {
  const context = createContext(0);
  typeOf(context).is<Context<number>>();
  // @ts-expect-error It provides numbers.
  <context.Provider value="one" />;
});

typeTest("useContext", () => {
  typeOf(useContext(createContext(id))).is<Signal<string>>();
  // @ts-expect-error It takes a context.
  useContext(id);
});

typeTest("Show", () => {
  <Show when={maybeUser}>{(shown) => typeOf(shown.value).is<User>()}</Show>;
  <Show when={() => maybeUser.value}>{(shown) => typeOf(shown.value).is<User>()}</Show>;
  <Show when={() => users.value.length > 0 && user.value}>{(shown) => typeOf(shown.value).is<User>()}</Show>;
  <Show when={() => maybeUser.value ?? null}>{(shown) => typeOf(shown.value).is<User>()}</Show>;
  // @ts-expect-error The branch gets a signal, and not the value.
  <Show when={maybeUser}>{(shown) => shown.age}</Show>;
  return <T,>(props: ShowProps<T>) => <Show {...props} />;
});

typeTest("Match", () => {
  <Match when={() => maybeUser.value}>{(shown) => typeOf(shown.value).is<User>()}</Match>;
  // @ts-expect-error Only a Switch has a fallback.
  <Match when={id} fallback="none" />;
  return <T,>(props: MatchProps<T>) => <Match {...props} />;
});

typeTest("For", () => {
  <For each={users}>{(item) => typeOf(item).is<User>()}</For>;
  <For each={() => users.value}>{(item) => typeOf(item).is<User>()}</For>;
  <For each={() => users.value} key={(item) => item.name}>
    {(item) => typeOf(item.value).is<User>()}
  </For>;
  // @ts-expect-error It takes an array.
  <For each={user}>{() => "row"}</For>;
  return [<T,>(props: ForProps<T>) => <For {...props} />, <T,>(props: KeyedForProps<T>) => <For {...props} />];
});

typeTest("Patch", () => {
  <Patch value={() => user.value}>{(latest) => typeOf(latest).is<User>()}</Patch>;
  // @ts-expect-error Its child is a function.
  <Patch value={user}>text</Patch>;
  return <T,>(props: PatchProps<T>) => <Patch {...props} />;
});

typeTest("styleSheet", () => {
  typeOf(styleSheet({ ".card": { padding: 1 } })).is<import("triptych-ui").StyleSheet>();
  // @ts-expect-error There is no such direction.
  styleSheet({ ".card": { flexDirection: "sideways" } });
});

typeTest("jsx-runtime jsx", () => {
  const Greeting: Component<ReactiveProps<User>> = ({ name }): Child => name;
  jsx(Greeting, { name: () => id.value });
  typeOf(jsx(Text, {})).is<import("triptych-ui/jsx-runtime").JSX.Element>();
  // @ts-expect-error The age is a number.
  jsx(Greeting, { age: "old" });
});

// @ts-expect-error The keyframe holds a number.
export const keyframe: Keyframe<number> = { value: "one" };
