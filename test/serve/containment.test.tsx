import {
  Box,
  binding,
  computed,
  Drawing,
  ErrorBoundary,
  effect,
  For,
  List,
  onCleanup,
  onMount,
  ScrollView,
  Show,
  signal,
  Text,
  TextInput,
  useApp,
  useClock,
  useKeys,
  useTimeout,
} from "triptych-ui";
import { useConnection } from "triptych-ui/web";
import { test } from "vitest";
import { visit } from "./page-client.js";
import { Probe, scripted, shellOf, sshServer, webServer } from "./support.js";

// The test runner fails the run on any unhandled rejection or uncaught error, as Node would end the server.

const reject = async () => {
  throw new Error("the database is down");
};
const raise = () => {
  throw new Error("the database is down");
};
/** A component that does something as it mounts, and then exits, so that its clean-ups run. */
const leaving = (start) => () => {
  start();
  useTimeout(useApp().exit, 0);
};

const FAULTS = {
  "a clean-up": leaving(() => onCleanup(reject)),
  "an effect's clean-up": leaving(() => effect(() => reject)),
  "the clean-up of onMount": leaving(() => onMount(() => reject)),
  "the clean-up of a branch": () => {
    const shown = signal(true);
    const Branch = () => onCleanup(reject);
    useTimeout(() => (shown.value = false), 0);
    return (
      <Show when={shown}>
        <Branch />
      </Show>
    );
  },
  "an async component": reject,
  "async children": () => <Box>{[1, 2, 3].map(reject)}</Box>,
  "an async row": () => <For each={[1, 2]}>{reject}</For>,
  "an async function child": () => <Text>{reject}</Text>,
  "an async prop": () => <Text color={computed(reject)}>a</Text>,
  "a ref": () => <Box ref={reject} />,
  "a widget's ref": () => <TextInput ref={reject} />,
  editorRef: () => <TextInput editorRef={reject} />,
  controlRef: () => <List items={["a"]} controlRef={reject} />,
  viewportRef: () => <ScrollView viewportRef={reject} />,
  "a drawing": () => <Drawing height={1} draw={reject} />,
  "a setter": () => {
    binding(() => 0, reject).value = 1;
  },
  "an effect": () => void effect(reject),
  "a cycle of effects": () => {
    const count = signal(0);
    effect(() => count.value > 0 && count.value++);
    useTimeout(() => (count.value = 1), 0);
  },
  "a timer": () => useTimeout(reject, 0),
  "the clock": () => void useClock().after(0, raise),
  "the clock, async": () => void useClock().after(0, reject),
  "a value with no text": () => (
    <ErrorBoundary fallback={raise}>
      <Box ref={() => Promise.reject(Object.create(null))} />
    </ErrorBoundary>
  ),
  "a bare value with no text": () => useTimeout(() => Promise.reject(Object.create(null)), 0),
};

test.each(Object.entries(FAULTS))("a failure in %s ends only its connection, and is logged", async (_, Faulty) => {
  let started = 0;
  const server = await webServer({}, () => (started++ === 0 ? <Probe /> : <Faulty />));
  const steady = await visit(server);
  await steady.shows("steady");
  await (await visit(server)).closed;
  await server.logged("threw");
  await server.counts({ connections: 1 });
});

test("over SSH too, a clean-up that rejects after its client has left is only logged", async () => {
  const server = await sshServer({}, () => {
    onCleanup(reject);
    return "up";
  });
  const client = await scripted(server);
  await (await shellOf(client)).shows("up");
  client.end();
  await server.logged("threw: the database is down");
});

test("an app that trips over a shared signal does not end the app that wrote it", async () => {
  const shared = signal(0);
  const server = await webServer({ auth: { token: ({ token }) => ({ identity: token }) } }, () => {
    if (useConnection().identity === "reader") effect(() => shared.value > 0 && reject());
    useKeys({ a: () => shared.value++ });
    return <Text>shared {shared}</Text>;
  });
  const [writer, reader] = await Promise.all(["writer", "reader"].map((token) => visit(server, { hello: { token } })));
  await Promise.all([writer.shows("shared 0"), reader.shows("shared 0")]);
  writer.send({ type: "key", key: "a", text: "a" });
  await reader.closed;
  await writer.shows("shared 1");
  await server.counts({ connections: 1, errors: 1 });
});
