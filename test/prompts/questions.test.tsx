import { Box, LocaleProvider } from "triptych-ui";
import { Cancelled, script } from "triptych-ui/prompts";
import { render } from "triptych-ui/testing";
import { describe, expect, test } from "vitest";
import { z } from "zod";

async function start(program, options = {}, screen = {}) {
  const ui = await render(script(program, options), screen);
  await ui.idle();
  return ui;
}

async function resultOf(ui) {
  await ui.idle();
  return ui.exited?.value;
}

const rows = (ui) => ui.text().split("\n").slice(1);

function deferred() {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}

describe("validation", () => {
  test.each([
    ["a string", (name) => (name.length < 3 ? "Too short" : undefined), "Too short"],
    ["an error", (name) => (name.length < 3 ? new Error("Too short") : true), "Too short"],
    ["false", (name) => name.length >= 3, "That answer is not valid."],
    ["a schema", z.string().min(3, "Too short"), "Too short"],
  ])("%s refuses an answer in place, until it is changed", async (_, validate, message) => {
    const ui = await start(({ text }) => text({ message: "Name", validate }));
    ui.type("ab\n");
    expect(rows(ui)).toEqual(["▲  Name", "│  ab", `└  ${message}`]);
    ui.type("c");
    expect(rows(ui)).toEqual(["◆  Name", "│  abc", "└  Enter submit"]);
    ui.press("enter");
    expect(await resultOf(ui)).toBe("abc");
  });

  test("keys that are typed during an async check go to the next question", async () => {
    const check = deferred();
    const ui = await start(async ({ text }) => [
      await text({ message: "Name", validate: () => check.promise }),
      await text({ message: "Owner" }),
    ]);
    ui.type("app\nAda\n");
    expect(rows(ui)).toEqual(["◆  Name", "│  app", "└  Checking…"]);
    check.resolve();
    expect(await resultOf(ui)).toEqual(["app", "Ada"]);
  });

  test.each([() => Promise.reject(new Error("Offline")), () => JSON.parse("Offline")])(
    "a check that throws rejects the question",
    async (validate) => {
      const ui = await start(({ text }) => text({ message: "Name", validate }).catch((error) => error.message));
      ui.press("enter");
      expect(await resultOf(ui)).toContain("Offline");
    },
  );

  test.each([
    ["text", {}, "text needs a message"],
    ["text", { message: "Q", default: 1 }, "expected a string"],
    ["text", { message: "Q", validate: /a/ }, "expected a function or a Standard Schema"],
    ["number", { message: "Q", min: 2, max: 1 }, "min is 2 and max is 1"],
    ["select", { message: "Q", choices: ["a"] }, 'Invalid options for "Q"'],
    ["select", { message: "Q", options: ["a"], initialValue: "a" }, 'for "initialValue", use "default"'],
    ["select", { message: "Q", options: [] }, "no option that can be chosen"],
    ["select", { message: "Q", options: ["a", null] }, "Invalid option 2"],
    ["select", { message: "Q", options: ["a"], default: "b" }, "b cannot be chosen"],
    ["multiselect", { message: "Q", options: ["a"], min: 2 }, "of 1 options"],
    ["date", { message: "Q", min: "2026-02-30" }, "Invalid min"],
    ["editor", { message: "Q", extension: "/../x" }, "Invalid extension"],
    ["path", { message: "Q", mode: "open" }, "must be given a fileSystem"],
  ])("%s with %j names what is wrong", async (kind, options, message) => {
    const ui = await start((prompts) => prompts[kind](options).catch((error) => error.message));
    expect(await resultOf(ui)).toContain(message);
  });
});

const EVERY_QUESTION = Object.entries({
  text: {},
  password: {},
  number: {},
  confirm: {},
  select: { options: ["a"] },
  multiselect: { options: ["a"] },
  search: { options: ["a"] },
  path: {},
  date: {},
  editor: {},
  form: { schema: z.object({ name: z.string() }) },
});

test.each(EVERY_QUESTION)("%s has focus and a name, shows its keys, and can be cancelled", async (kind, options) => {
  for (const key of ["escape", "ctrl+c"]) {
    const ui = await start((prompts) => prompts[kind]({ message: "Well?", ...options }).catch((error) => error));
    expect(ui.focused.label).toBe(kind === "form" ? "Name" : "Well?");
    expect(rows(ui).at(-1)).toMatch(/^└ {2}.*submit$/);
    ui.press(key);
    expect(await resultOf(ui)).toBeInstanceOf(Cancelled);
    expect(rows(ui)).toEqual(["■  Well?"]);
  }
});

test("a password is never shown, nor is its length left behind", async () => {
  const ui = await start(({ password }) => password({ message: "Token", default: "hunter2" }));
  expect(ui.text()).not.toContain("hunter2");
  ui.type("abc");
  expect(rows(ui)[1]).toBe("│  •••");
  ui.press("enter");
  expect(await resultOf(ui)).toBe("abc");
  expect(rows(ui)).toEqual(["◇  Token · ••••••••"]);
});

test("a number keeps to its limits, and steps without binary error", async () => {
  const ui = await start(({ number }) => number({ message: "Ratio", default: 0.2, step: 0.1, max: 1 }));
  ui.type("x\n");
  expect(rows(ui).at(-1)).toBe("└  Enter a number.");
  ui.press("backspace", "2", "enter");
  expect(rows(ui).at(-1)).toBe("└  Enter 1 or below.");
  ui.press("backspace", "up", "enter");
  expect(await resultOf(ui)).toBe(0.3);
});

test.each([
  [["enter"], true],
  [["right", "enter"], false],
  [["n"], false],
  [["x", "shift+y"], true],
])("confirm takes %j as %s", async (keys, answer) => {
  const ui = await start(({ confirm }) => confirm({ message: "Go?" }));
  expect(rows(ui)[1]).toBe("│  ● Yes / ○ No");
  ui.press(...keys);
  expect(await resultOf(ui)).toBe(answer);
});

test("select starts at its default, passes over disabled options and goes round", async () => {
  const options = [
    "app",
    { value: 2, label: "Two", disabled: true, hint: "soon" },
    { value: null, label: "None", hint: "skip" },
  ];
  const ui = await start(({ select }) => select({ message: "Kind", options, default: null }));
  expect(rows(ui).slice(1, 4)).toEqual(["│  ○ app", "│  ○ Two (soon)", "│  ● None (skip)"]);
  ui.press("down", "down", "enter");
  expect(await resultOf(ui)).toBe(null);
  expect(rows(ui)).toEqual(["◇  Kind · None"]);
});

test("a long list fits a short screen, says where the cursor is, and follows typed letters", async () => {
  const options = Array.from({ length: 5000 }, (_, index) => `item ${index}`);
  const ui = await start(({ select }) => select({ message: "Item", options }), {}, { rows: 9 });
  ui.type("item 42");
  expect(rows(ui)).toHaveLength(6);
  expect(ui.text()).toMatch(/Item.*● item 42\n.*43 of 5000/s);
});

test("multiselect keeps to its limits, and answers in the order of the options", async () => {
  const ui = await start(({ multiselect }) =>
    multiselect({ message: "Tools", options: ["a", "b", "c"], min: 1, max: 2 }),
  );
  ui.press("enter");
  expect(rows(ui).at(-1)).toBe("└  Choose at least 1.");
  ui.press("a", "enter");
  expect(rows(ui).at(-1)).toBe("└  Choose at most 2.");
  ui.press("a", "up", "space", "down", "space");
  expect(rows(ui).slice(1, 4)).toEqual(["│  ◼ a", "│  ◻ b", "│  ◼ c"]);
  ui.press("enter");
  expect(await resultOf(ui)).toEqual(["a", "c"]);
});

describe("search", () => {
  test("matches scattered letters, even those typed before it has loaded", async () => {
    const ui = await render(script(({ search }) => search({ message: "Tool", options: ["prettier", "typescript"] })));
    ui.type("tscr\n");
    expect(await resultOf(ui)).toBe("typescript");
  });

  test("aborts a stale query, and Enter waits for the results of the last", async () => {
    const calls = [];
    const options = (query, signal) => {
      calls.push({ query, signal, ...deferred() });
      return query === "" ? ["stale"] : calls.at(-1).promise;
    };
    const ui = await start(({ search }) => search({ message: "Package", options }));
    ui.type("ab\n");
    expect(calls.map(({ query, signal }) => [query, signal.aborted]).slice(1)).toEqual([
      ["a", true],
      ["ab", false],
    ]);
    calls[2].resolve([{ value: 7, label: "abbrev" }]);
    expect(await resultOf(ui)).toBe(7);
    expect(rows(ui)).toEqual(["◇  Package · abbrev"]);
  });

  test("shows a source's failure, and Enter tries again", async () => {
    let tries = 0;
    const options = async () => (tries++ === 0 ? Promise.reject(new Error("Offline")) : ["a"]);
    const ui = await start(({ search }) => search({ message: "Package", options }));
    expect(ui.text()).toMatch(/Offline\n└ {2}Enter retry/);
    ui.press("enter");
    await ui.idle();
    expect(ui.text()).toContain("● a");
  });
});

describe("path", () => {
  const folders = { "/": ["src/", "notes.md", ".env"], "/src": ["main.ts", "main.css"] };
  const fileSystem = {
    async list(folder) {
      if (!folders[folder]) throw new Error("There is no such folder.");
      return folders[folder].map((name) => ({
        name: name.replace("/", ""),
        kind: name.endsWith("/") ? "folder" : "file",
      }));
    },
  };

  test("Tab completes as a shell does, also when it is typed ahead", async () => {
    const ui = await start(({ path }) => path({ message: "File", mode: "open" }), { fileSystem });
    expect(rows(ui).slice(2, -1)).toEqual(["│  ○ src/", "│  ○ notes.md"]);
    ui.type("s\t\t");
    await ui.idle();
    expect(rows(ui)[1]).toBe("│  src/main.");
    ui.press("up", "enter");
    expect(await resultOf(ui)).toBe("/src/main.ts");
  });

  test.each([
    ["open", "nope", "nope does not exist."],
    ["open", "src", "That is a folder, not a file."],
    ["save", "nope/a", "There is no such folder."],
    ["folder", "notes.md", "There is no such folder."],
  ])("the mode %s refuses %s", async (mode, typed, message) => {
    const ui = await start(({ path }) => path({ message: "File", mode }), { fileSystem });
    ui.type(`${typed}\n`);
    await ui.idle();
    expect(rows(ui).at(-1)).toBe(`└  ${message}`);
  });

  test("a script that was given no files lists none, and does not tell its working folder", async () => {
    const ui = await start(({ path }) => path({ message: "File" }));
    ui.type("./pack\t");
    await ui.idle();
    expect(rows(ui)).toEqual(["◆  File", "│  ./pack", "└  Enter submit"]);
    ui.press("enter");
    expect(await resultOf(ui)).toBe("./pack");
  });
});

test("a date is picked with the arrows or typed, within its limits", async () => {
  const options = { message: "When", default: "2026-03-14", max: "2026-12-31" };
  const ui = await start(async ({ date }) => [await date(options), await date(options)]);
  expect(ui.text()).toContain("[14]");
  ui.press("down", "right", "enter");
  await ui.idle();
  ui.type("2027-1-2\n");
  expect(rows(ui).at(-1)).toBe("└  Enter 2026-12-31 or below.");
  ui.press("ctrl+u");
  ui.type("2026-1-2\n");
  expect(await resultOf(ui)).toEqual(["2026-03-22", "2026-01-02"]);
});

describe("editor", () => {
  test("a script that was given no editor edits in place", async () => {
    const ui = await start(({ editor }) => editor({ message: "Notes" }));
    ui.type("one\ntwo");
    ui.press("ctrl+d");
    expect(await resultOf(ui)).toBe("one\ntwo");
    expect(rows(ui)).toEqual(["◇  Notes · one …"]);
  });

  test("a refused text is kept for the next try, and a failed editor leaves it to edit in place", async () => {
    const edit = async (text, extension) => (text === "a" ? `a${extension}` : Promise.reject(new Error("No editor")));
    const validate = (text) => text.endsWith("!") || "Shout";
    const ui = await start(({ editor }) => editor({ message: "Notes", default: "a", extension: ".md", validate }), {
      edit,
    });
    ui.press("enter");
    await ui.idle();
    expect(rows(ui)).toEqual(["▲  Notes", "│  a.md", "└  Shout"]);
    ui.press("enter");
    await ui.idle();
    expect(rows(ui).at(-1)).toBe("└  No editor");
    ui.press("!", "ctrl+d");
    expect(await resultOf(ui)).toBe("a.md!");
  });
});

test("a form gives its schema's output, and its summary hides passwords", async () => {
  const schema = z.object({ host: z.string().min(1), port: z.number().default(80), password: z.string() });
  const ui = await start(({ form }) => form({ message: "Server", schema }));
  ui.type("db\t\tsecret\n");
  expect(await resultOf(ui)).toEqual({ host: "db", port: 80, password: "secret" });
  expect(rows(ui)).toEqual(["◇  Server · Host: db · Port: 80 · Password: ••••••••"]);
});

describe("group", () => {
  const wizard = ({ group, text, select }) =>
    group(async () => {
      const name = await text({ message: "Name" });
      const kind = await select({ message: "Kind", options: ["app", "library"] });
      return { name, kind, extra: await text({ message: kind === "app" ? "Port" : "Entry" }) };
    });

  test("Shift+Tab takes back the last summary, and reopens its question with its answer", async () => {
    const ui = await start(wizard);
    expect(ui.text()).not.toContain("back");
    ui.type("demo\n");
    ui.press("down", "enter", "shift+tab");
    await ui.idle();
    expect(rows(ui)).toEqual([
      "◇  Name · demo",
      "│",
      "◆  Kind",
      "│  ○ app",
      "│  ● library",
      "└  ↑/↓ move · Enter submit · Shift+Tab back",
    ]);
    ui.press("shift+tab", "shift+tab", "2", "enter", "up", "enter", "8", "enter");
    expect(await resultOf(ui)).toEqual({ name: "demo2", kind: "app", extra: "8" });
    expect(rows(ui)).toEqual(["◇  Name · demo2", "│", "◇  Kind · app", "│", "◇  Port · 8"]);
  });

  test("a cancelled group leaves what was answered", async () => {
    const ui = await start((prompts) => wizard(prompts).catch((error) => error));
    ui.type("demo\n");
    await ui.idle();
    ui.press("escape");
    expect(await resultOf(ui)).toBeInstanceOf(Cancelled);
    expect(rows(ui)).toEqual(["◇  Name · demo", "│", "■  Kind"]);
  });
});

test("a question takes its words from the locale, and mirrors", async () => {
  const Ask = script(({ confirm }) => confirm({ message: "Los?" }));
  const words = { yes: "Ja", no: "Nein", promptKeys: { submit: "senden" } };
  const ui = await render(() => (
    <LocaleProvider locale="de" words={words}>
      <Box direction="rtl">
        <Ask />
      </Box>
    </LocaleProvider>
  ));
  await ui.idle();
  expect(rows(ui)[1]).toMatch(/Nein ○ \/ Ja ● {2}│$/);
  expect(rows(ui)[2]).toMatch(/senden.*┘$/);
  ui.press("j");
  expect(await resultOf(ui)).toBe(true);
});
