import { LocaleProvider } from "triptych-ui";
import { Cancelled, script } from "triptych-ui/prompts";
import { render } from "triptych-ui/testing";
import { expect, test, vi } from "vitest";

function gate() {
  let open: (value?: unknown) => void = () => {};
  const promise = new Promise((resolve) => (open = resolve));
  return { open, run: () => promise };
}
const never = () => new Promise(() => {});
const fail = (message) => () => Promise.reject(new Error(message));

/** Runs a program whose result, or error, is the app's. */
async function start(program, options?) {
  const ui = await render(
    script((prompts) => Promise.resolve(program(prompts)).catch((error) => error)),
    options,
  );
  const rows = () => ui.text().replace(/[⠀-⣿]/g, "~").split("\n");
  const shows = (...lines) => vi.waitFor(() => expect(rows()).toEqual(["│", ...lines]), { interval: 1 });
  const result = () => vi.waitUntil(() => ui.exited, { interval: 1 }).then(({ value }) => value);
  return { ui, rows, shows, result };
}

test("tasks run in turn, show the tail of their output, and give their results", async () => {
  const install = gate();
  const run = (task) => {
    task.write("one\ntwo\n");
    for (const byte of Buffer.from("10%\r99% é")) task.write(Uint8Array.of(byte));
    return install.run();
  };
  const { ui, shows, result } = await start(({ tasks }) =>
    tasks([
      { title: "Install", run, tail: 2 },
      { title: "Lint", run: never, skip: async () => "no config" },
      { title: "Test", run: (task) => task.skip() },
    ]),
  );
  await shows("~  Install", "│  two", "│  99% é", "○  Lint", "○  Test");
  ui.advance(61_000);
  install.open(7);
  await shows("✓  Install · 1m 1s", "↓  Lint · skipped · no config", "↓  Test · skipped");
  expect(await result()).toEqual([7, undefined, undefined]);
});

test("nested tasks run side by side up to their limit, and fold away when all went well", async () => {
  const gates = [gate(), gate(), gate()];
  const inner = gates.map(({ run }, index) => ({ title: `Part ${index}`, run }));
  const { shows, result } = await start(({ spinner }) =>
    spinner("Build", (task) => task.tasks(inner, { concurrency: 2 })),
  );
  await shows("~  Build", "│  ~ Part 0", "│  ~ Part 1", "│  ○ Part 2");
  gates[1].open("b");
  await shows("~  Build", "│  ~ Part 0", "│  ✓ Part 1", "│  ~ Part 2");
  gates[2].open("c");
  gates[0].open("a");
  await shows("✓  Build");
  expect(await result()).toEqual(["a", "b", "c"]);
});

test("a failure aborts the others, leaves its output, and is told once", async () => {
  let signal;
  const broken = (task) => {
    task.write("a.ts:1\n");
    throw new Error("no such type");
  };
  const inner = [
    {
      title: "Watch",
      run(task) {
        signal = task.signal;
        return new Promise((resolve) => signal.addEventListener("abort", resolve));
      },
    },
    { title: "Types", run: broken },
    { title: "Later", run: never },
  ];
  const { shows, result } = await start(({ spinner }) =>
    spinner("Build", (task) => task.tasks(inner, { concurrency: 2 })),
  );
  await shows("✗  Build", "│  ■ Watch · cancelled", "│  ✗ Types", "│    a.ts:1", "│    no such type", "│  ○ Later");
  expect([(await result()).message, signal.aborted]).toEqual(["no such type", true]);
});

test("with keepGoing every task runs, and the rejection has every error", async () => {
  const list = [fail("a"), () => 1, fail("c")].map((run, index) => ({ title: `${index}`, run }));
  const { shows, result } = await start(({ tasks }) => tasks(list, { keepGoing: true }));
  await shows("✗  0", "│  a", "✓  1", "✗  2", "│  c");
  expect(await result()).toMatchObject({
    message: "2 of 3 tasks failed",
    errors: [{ message: "a" }, { message: "c" }],
  });
});

test("a task is tried again after its delay, on the app's clock", async () => {
  const run = (task) => (task.attempt < 2 ? fail("timed out")() : "ok");
  const { ui, shows, result } = await start(({ tasks }) =>
    tasks([{ title: "Fetch", run, retries: 2, retryDelay: 500 }]),
  );
  await shows("↻  Fetch · retrying", "│  timed out");
  ui.advance(500);
  await shows("✓  Fetch · attempt 2 of 3");
  expect(await result()).toEqual(["ok"]);
});

test.each(["escape", "ctrl+c"])("%s aborts the task, and rejects once that has cleaned up", async (key) => {
  const steps: string[] = [];
  const run = async (task) => {
    await new Promise((resolve) => task.signal.addEventListener("abort", () => setTimeout(resolve, 5)));
    steps.push("cleaned up");
  };
  const list = [
    { title: "Install", run, retries: 3 },
    { title: "Next", run: () => steps.push("next") },
  ];
  const { ui, shows, result } = await start(({ tasks }) => tasks(list));
  await shows("~  Install", "○  Next");
  ui.press(key);
  expect(await result()).toBeInstanceOf(Cancelled);
  expect(steps).toEqual(["cleaned up"]);
  await shows("■  Install · cancelled", "○  Next");
});

test("progress shows the rate and the time left", async () => {
  let bar;
  const download = gate();
  const run = (task) => {
    bar = task;
    return download.run();
  };
  const { ui, shows } = await start(({ progress }) => progress({ title: "Get", total: 10e6, unit: "bytes", run }));
  await shows("~  Get", `│  ${"─".repeat(24)} 0% · 0 B/10 MB`);
  ui.advance(2000);
  bar.advance(5e6);
  await shows("~  Get · 2s", `│  ${"━".repeat(12)}${"─".repeat(12)} 50% · 5 MB/10 MB · 2.5 MB/s · 2s left`);
  bar.title = "Got";
  download.open();
  await shows("✓  Got · 5 MB · 2s");
});

test("a list that is taller than the window shows what is under way", async () => {
  const list = Array.from({ length: 40 }, (_, n) => ({ title: `Job ${n}`, run: n === 20 ? never : () => n }));
  const { shows } = await start(({ tasks }) => tasks(list), { rows: 10 });
  await shows("~  Job 20", "○  Job 21", "○  Job 22", "│  20 of 40 finished");
});

test("a question inside a task shows under it", async () => {
  const { ui, result } = await start(({ spinner, text }) => spinner("Log in", () => text({ message: "Code" })));
  await vi.waitFor(() => expect(ui.text()).toMatch(/Log in\n│\n◆ {2}Code/));
  ui.type("42\n");
  expect(await result()).toBe("42");
});

test.each([
  [({ tasks }) => tasks([{ title: "A" }]), 'The task "A" needs a run function.'],
  [({ tasks }) => tasks([{ title: "A", run: never, retries: -1 }]), 'Invalid retries for "A"'],
  [({ tasks }) => tasks([], { concurrency: 0 }), "concurrency must be 1 or more"],
  [async ({ spinner }) => spinner("A").start(), "spinner takes a title and the work, and has no start"],
  [async ({ table }) => table([1]), "table takes an array of objects"],
])("a mistake is named: %#", async (program, message) => {
  expect((await (await start(program)).result()).message).toContain(message);
});

const ROWS = [
  { name: "漢字", size: 5, tags: ["a", "b"] },
  { name: "readme", size: 1200 },
];

test("messages, notes and tables lie along the rail", async () => {
  const { rows } = await start(({ intro, log, note, table, outro }) => {
    intro("Setup");
    log.warn("Old\nNode");
    note("cd app", "Next");
    table(ROWS);
    outro("Done");
  });
  expect(rows().join("\n")).toBe(`┌  Setup
│
▲  Old
│  Node
│
◇  Next
│  ╭────────╮
│  │ cd app │
│  ╰────────╯
│
│  name    size  tags
│  ──────  ────  ────
│  漢字       5  a, b
│  readme  1200
│
└  Done`);
});

test("a table that cannot fit shows each row as lines", async () => {
  const { shows } = await start(({ table }) => table(ROWS, { columns: { name: "N", size: "S" } }), { columns: 13 });
  await shows("│  N: 漢字", "│  S: 5", "│", "│  N: readme", "│  S: 1200");
});

test("tasks take the locale's words", async () => {
  const Script = script(({ tasks }) => tasks([{ title: "A", run: never, skip: true }]));
  const ui = await render(() => (
    <LocaleProvider words={{ taskStates: { skipped: "fort" } }}>
      <Script />
    </LocaleProvider>
  ));
  await vi.waitFor(() => expect(ui.text()).toContain("A · fort"));
});
