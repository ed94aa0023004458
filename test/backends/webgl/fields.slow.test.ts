import { decode } from "fast-png";
import * as ui from "triptych-ui";
import { jsx } from "triptych-ui/jsx-runtime";
import { describe, expect } from "vitest";
import { webServer } from "../../serve/support.js";
import { newPage, chromiumTest as test } from "../../support/chromium.js";
import { at, drawn, openPage, PATIENT } from "./page.js";

/** The same apps run in the page and on a server, so each is a function of the package that can be sent as text. */
const APPS = {
  field: `() => h(ui.TextArea, { autoFocus: true, label: "Note" })`,
  code: `() => h(ui.CodeEditor, { autoFocus: true, label: "Note", value: "a b", marks: [{ start: 0, end: 1, message: "Unused" }] })`,
  bound: `() => (ui.useKeys({ "ctrl+f": () => {} }), h(ui.TextInput, { autoFocus: true, label: "Note" }))`,
  form: `() => h(ui.ScrollView, { height: "100%" }, ...Array.from({ length: 60 }, (_, n) =>
    h(n === 6 ? ui.Slider : n === 7 ? ui.TextArea : ui.TextInput, { label: "f" + n + ".", flexShrink: 0, ...(n === 7 && { rows: 1 }) })))`,
  fixed: `() => h(ui.Box, {}, h(ui.Box, { height: 25, flexShrink: 0 }), h(ui.TextInput, { label: "Note", flexShrink: 0 }))`,
  text: `() => h(ui.Box, {},
    h(ui.Text, { border: true, paddingX: 2, width: 24 }, "some words that wrap at needle1 😀"),
    h(ui.Text, { textAlign: "right", width: 30 }, "needle2"),
    h(ui.Text, {}, "see ", h(ui.Link, { href: "https://example.com" }, "this link"), " needle3"),
    h(ui.Box, { height: 2, overflow: "scroll", ref: (view) => ui.onMount(() => view.scrollTo({ y: 2 })) }, h(ui.Text, { flexShrink: 0 }, "a\\nb\\nc\\n  needle4")),
    h(ui.TextInput, { value: "a needle5" }))`,
};
const H = "(type, props, ...children) => jsx(type, { ...props, children: children.length > 0 ? children : undefined })";
const FULL = `<div id="app" style="height:100vh"></div>`;

const PLACES = {
  "in a page": (app, options) =>
    openPage(`import { jsx } from "triptych-ui/jsx-runtime"; const h = ${H}; run(${APPS[app]}, { container });`, {
      body: FULL,
      ...options,
    }),
  async "on a served page"(app, { before = "", ...options } = {}) {
    const App = new Function("ui", "jsx", `const h = ${H}; return ${APPS[app]}`)(ui, jsx);
    const page = await newPage({ viewport: { width: 800, height: 600 }, ...options });
    await page.addInitScript(before);
    await page.goto((await webServer({}, App)).url);
    return page;
  },
};

const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 720 } };
const MAC = { userAgent: "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)" };
/** A keyboard that lies over the page, as on iOS. */
const OVERLAY = `window.showKeyboard = (height) => {
  Object.defineProperty(visualViewport, "height", { value: innerHeight - height, configurable: true });
  visualViewport.dispatchEvent(new Event("resize"));
}`;

const poll = (read) => expect.poll(read, PATIENT);

async function withField(open, options, app = "field") {
  const page = await open(app, options);
  const field = page.getByRole("textbox", { name: "Note" });
  await poll(() => field.evaluate((element) => element === document.activeElement)).toBe(true);
  const session = await page.context().newCDPSession(page);
  /** The page edits its own field first, so only a key that the app typed shows that the app holds the text. */
  const holds = async (text) => {
    await page.keyboard.press("|");
    await poll(() => field.inputValue()).toBe(text);
    await page.keyboard.press("Backspace");
    await poll(() => field.inputValue()).toBe(text.replace("|", ""));
  };
  const compose = (text, replacementStart, replacementEnd) =>
    session.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
      replacementStart,
      replacementEnd,
    });
  const leftToBrowser = (init) =>
    field.evaluate(
      (element, key) =>
        element.dispatchEvent(new KeyboardEvent("keydown", { ...key, bubbles: true, cancelable: true })),
      init,
    );
  return { page, field, holds, compose, leftToBrowser, commit: (text) => page.keyboard.insertText(text) };
}

async function swipe(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  for (let step = 0; step <= 4; step++) {
    const [x, y] = from.map((value, axis) => value + ((to[axis] - value) * step) / 4);
    const type = step === 0 ? "touchStart" : "touchMove";
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }], timestamp: start + step * 0.02 });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [], timestamp: start + 1 });
}

const rowOf = async (locator) => Math.round((await locator.boundingBox()).y / 18);

describe.each(Object.entries(PLACES))("%s", (_, open) => {
  test("Ctrl+A selects all, and Ctrl+F is the browser's unless the app binds it", async () => {
    const { page, holds, leftToBrowser } = await withField(open);
    await page.keyboard.type("old");
    await page.keyboard.press("Control+a");
    await page.keyboard.type("new");
    await holds("new|");
    expect(await leftToBrowser({ key: "f", ctrlKey: true })).toBe(true);
    expect(await (await withField(open, {}, "bound")).leftToBrowser({ key: "f", ctrlKey: true })).toBe(false);
  });

  test("a code editor takes Ctrl+F, and its message and find bar reach a screen reader", async () => {
    const { page, field, leftToBrowser } = await withField(open, {}, "code");
    await poll(() => page.getByRole("status").first().textContent()).toContain("Unused");
    expect(await leftToBrowser({ key: "f", ctrlKey: true })).toBe(false);
    const find = page.getByRole("textbox", { name: "Find" });
    await poll(() => find.evaluate((element) => element === document.activeElement)).toBe(true);
    for (const key of ["b", "Escape", "c"]) await page.keyboard.press(key);
    await poll(() => field.inputValue()).toBe("a c");
  });

  test("on a Mac, Ctrl+A goes to the line's start, and Option+A is left to type its letter", async () => {
    const { page, holds, leftToBrowser } = await withField(open, MAC);
    await page.keyboard.type("old");
    await page.keyboard.press("Control+a");
    await holds("|old");
    expect(await leftToBrowser({ key: "å", code: "KeyA", altKey: true })).toBe(true);
    expect(await leftToBrowser({ key: "f", metaKey: true })).toBe(true);
    await holds("|old");
  });

  test("an input method's correction replaces its word, wherever the caret is", async () => {
    const { page, field, holds, compose, commit } = await withField(open, PHONE);
    await commit("hello\n");
    await holds("hello\n|");
    await compose("hello", 0, 5);
    await commit("help");
    await holds("help\n|");
    await commit("teh end");
    for (let count = 0; count < 4; count++) await page.keyboard.press("ArrowLeft");
    await holds("help\nteh| end");
    await compose("teh", 5, 8);
    expect((await page.locator("main span, #app span").boundingBox()).x).toBe(18);
    await commit("the");
    await holds("help\nthe| end");
    await compose("the", 5, 8);
    await commit("the");
    await holds("help\nthe| end");

    // Some keyboards select the word and type over it, and a spelling checker replaces it in place.
    await field.evaluate((element) => element.setSelectionRange(5, 8));
    await commit("an");
    await holds("help\nan| end");
    await field.evaluate((element) => {
      element.setRangeText("HELP", 0, 4);
      element.dispatchEvent(new InputEvent("input", { inputType: "insertReplacementText", bubbles: true }));
    });
    await holds("HELP\nan| end");
  });

  test("a swipe that starts on a field or a slider scrolls, and neither focuses nor changes it", async () => {
    const page = await open("form", PHONE);
    const [slider, last] = [page.getByRole("slider"), page.getByRole("textbox", { name: "f20." })];
    const before = await slider.getAttribute("aria-valuetext");
    for (const [turn, index] of [7, 6, 9].entries()) {
      await swipe(page, at(12, index - 2 * turn), at(12, index - 2 * turn - 2));
      await poll(() => rowOf(last)).toBe(18 - 2 * turn);
    }
    expect(await slider.getAttribute("aria-valuetext")).toBe(before);
    expect(await page.evaluate("document.activeElement.role")).toBe("application");
    await swipe(page, at(2, 0), at(14, 0));
    await poll(() => slider.getAttribute("aria-valuetext")).not.toBe(before);
  });

  test.each([
    ["form", "shrinks", 30],
    ["form", "covers", 30],
    ["fixed", "shrinks", 25],
    ["fixed", "covers", 25],
  ])("in a %s layout, the field stays in sight when the keyboard %s the page", async (app, how, row) => {
    const page = await open(app, { ...PHONE, before: OVERLAY });
    const field = page.getByRole("textbox", { name: app === "form" ? "f30." : "Note" });
    const keyboard = (height) =>
      how === "covers"
        ? page.evaluate(`showKeyboard(${height})`)
        : page.setViewportSize({ width: 390, height: 720 - height });
    await field.waitFor();
    await page.touchscreen.tap(...at(5, row));
    await page.keyboard.type("a");
    await poll(() => field.inputValue()).toBe("a");
    await keyboard(360);
    await poll(async () => (await field.boundingBox()).height > 0 && (await rowOf(field))).toSatisfy(
      (y) => y >= 15 && y < 20,
    );
    await page.keyboard.type("b");
    await poll(() => field.inputValue()).toBe("ab");
    await keyboard(0);
    await poll(async () => page.locator("canvas").boundingBox()).toMatchObject({ y: 0, height: 720 });
  });

  test("the mirror shows nothing but a match of Find, on the cells of its text", async () => {
    const page = await open("text");
    await page.getByText("needle4").waitFor();
    await page.evaluate(() => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync("div, a, i { color: red }");
      document.adoptedStyleSheets = [sheet];
    });
    const mirror = await page.getByRole("application").locator("..").elementHandle();
    const plain = await page.screenshot();
    await mirror.evaluate((layer) => layer.style.setProperty("visibility", "hidden"));
    expect((await page.screenshot()).equals(plain)).toBe(true);
    await mirror.evaluate((layer) => layer.style.removeProperty("visibility"));

    const before = decode(plain);
    for (const [needle, x, y] of [
      ["needle1", 11, 2],
      ["needle2", 23, 4],
      ["needle3", 14, 5],
      ["needle4", 2, 7],
      ["needle5", 4, 8],
    ]) {
      expect(await page.evaluate((text) => window.find(text, true, false, true), needle)).toBe(true);
      await drawn(page);
      const { data, width, channels } = decode(await page.screenshot());
      const changed = (column) => {
        const index = ((y * 18 + 2) * width + column * 9 + 4) * channels;
        return [0, 1, 2].some((channel) => data[index + channel] !== before.data[index + channel]);
      };
      // The first column holds a field's edge, which changes as Find gives it focus.
      const marked = Array.from({ length: 40 }, (_, column) => column + 1).filter(changed);
      expect([needle, marked[0], marked.length]).toEqual([needle, x, 7]);
    }
  });
});
