import { expect } from "vitest";
import { chromiumTest as test } from "../../support/chromium.js";
import { at, BODY, expectIn, openPage } from "./page.js";

const KEYS = `run(() => (
  <ui.Box autoFocus height="100%" caret={{ x: 7, y: 3 }} onPaste={(e) => log.push("paste " + e.text)}
    onKey={(e) => { log.push(e.key + (e.text ? "=" + e.text : "")); if (/ctrl.s|tab/.test(e.key)) e.preventDefault(); }} />
), { container });`;

const LIST = `run(() => (
  <ui.ScrollView height="100%" viewportRef={(view) => Object.defineProperty(window, "y", { get: () => view.scroll.y })}>
    {Array.from({ length: 60 }, (_, n) => <ui.Text onClick={(e) => log.push(e.pointerType + " " + n)}>row {n}</ui.Text>)}
  </ui.ScrollView>
), { container });`;
const TALL = `${BODY}<div style="height:3000px"></div>`;
const PHONE = { hasTouch: true, isMobile: true };

const devtools = (page) => page.context().newCDPSession(page);

/** Draws a finger from one point to another, and rests it there. */
async function swipe(page, from, to) {
  const session = await devtools(page);
  const start = Date.now() / 1000;
  const touch = (type, touchPoints, time) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: start + time });
  for (let step = 0; step <= 4; step++) {
    const [x, y] = from.map((value, axis) => value + ((to[axis] - value) * step) / 4);
    await touch(step === 0 ? "touchStart" : "touchMove", [{ x, y }], step * 0.02);
  }
  return (rest) => touch("touchEnd", [], 0.08 + rest);
}

test("each key arrives once, and the browser keeps those that the app does not handle", async () => {
  const page = await openPage(
    `${KEYS} addEventListener("keydown", (e) => (window.kept ??= []).push(e.key + e.defaultPrevented));`,
  );
  for (const key of ["a", "Shift+B", "Enter", "Backspace", "Control+s", "Control+f"]) await page.keyboard.press(key);
  expect(await page.evaluate("log")).toEqual(["a=a", "shift+b=B", "enter", "backspace", "ctrl+s", "ctrl+f"]);
  const kept = await page.evaluate("kept");
  expect(kept).toContain("ffalse");
  expect(kept.filter((key) => key.startsWith("s"))).toEqual([]);
});

test("a dead key and an input method show their text at the caret, and type it once", async () => {
  const page = await openPage(KEYS);
  const session = await devtools(page);
  const compose = (text) =>
    session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Dead", code: "Quote" });
  await compose("´");
  await session.send("Input.insertText", { text: "é" });
  await compose("にほ");
  await compose("にほん");
  expect(await page.locator("span", { hasText: "にほん" }).boundingBox()).toMatchObject({ x: 63, y: 54 });
  expect(await page.locator(":focus").boundingBox()).toMatchObject({ x: 63, y: 54 });
  expect(await page.evaluate("log")).toEqual(["é=é"]);
  await session.send("Input.insertText", { text: "日本" });
  await compose("x");
  await compose("");
  expect(await page.evaluate("log")).toEqual(["é=é", "日=日", "本=本"]);
  expect(await page.locator("span").count()).toBe(0);
});

test("an on-screen keyboard's edits become keys", async () => {
  const page = await openPage(KEYS);
  await page.keyboard.insertText("hi👍🏽");
  for (const inputType of ["deleteContentBackward", "insertLineBreak"]) {
    await page.evaluate(
      `document.activeElement.dispatchEvent(new InputEvent("beforeinput", { inputType: "${inputType}", bubbles: true }))`,
    );
  }
  expect(await page.evaluate("log")).toEqual(["h=h", "i=i", "👍🏽=👍🏽", "backspace", "enter"]);
});

test("what the app copies can be pasted, as one paste, also while a button has focus", async () => {
  const page = await openPage(
    `run(() => { const app = ui.useApp(); return (
      <ui.Button autoFocus onPress={() => app.copy("a\\r\\nb")} onPaste={(e) => log.push(e.text)}>Copy</ui.Button>
    ); }, { container });`,
    { permissions: ["clipboard-read", "clipboard-write"] },
  );
  await page.keyboard.press("Enter");
  await expectIn(page, "navigator.clipboard.readText()").toMatch(/^a\r?\nb$/);
  await page.keyboard.press("Control+v");
  await expectIn(page, "log").toEqual(["a\nb"]);
});

test("copying works in a page with no clipboard API", async () => {
  const page = await openPage(
    `run(() => { const app = ui.useApp(); return <ui.Button onPress={() => app.copy("plain")}>Copy</ui.Button>; }, { container });`,
    { before: "delete Navigator.prototype.clipboard" },
  );
  await page.getByRole("button").click();
  await page.locator("#after").press("Control+v");
  expect(await page.locator("#after").inputValue()).toBe("plain");
});

test("Tab walks through the app and out of it, both ways", async () => {
  const page = await openPage(`run(() => {
    const { environment } = ui.useApp();
    ui.effect(() => { window.focused = environment.value.focused; });
    return <><ui.Button>one</ui.Button><ui.Button>two</ui.Button></>;
  }, { container, autoFocus: false });`);
  await page.locator("#before").focus();
  const walk = async (key, stops) => {
    for (const stop of stops) {
      await page.keyboard.press(key);
      await expectIn(page, `((e) => e.textContent.trim() || e.role || e.id)(document.activeElement)`).toBe(stop);
      expect(await page.evaluate("focused")).toBe(!/before|after/.test(stop));
    }
    await expectIn(page, `document.querySelector("[tabindex='0']").role`).toBe("application");
  };
  await walk("Tab", ["application", "one", "two", "after"]);
  await walk("Shift+Tab", ["application", "two", "one", "before"]);
});

test("Escape, Escape, Tab leaves a view that keeps Tab", async () => {
  const page = await openPage(KEYS);
  for (const key of ["Tab", "Escape", "Tab", "Escape", "Escape", "Tab"]) await page.keyboard.press(key);
  expect(await page.evaluate("log")).toEqual(["tab", "escape", "tab", "escape", "escape"]);
  expect(await page.evaluate("document.activeElement.id")).toBe("after");
});

test("a drag goes on outside the app, and every button is told", async () => {
  const page = await openPage(`const note = (e) => log.push([e.type, e.button, e.x, e.y].join(" "));
    run(() => <ui.Box height="100%" onPointerDown={note} onPointerUp={note} onPointerMove={note} />, { container });`);
  await page.mouse.move(...at(2, 1));
  await page.mouse.down();
  await page.mouse.move(700, 500);
  await page.mouse.up();
  await page.mouse.click(...at(3, 3), { button: "middle" });
  expect(await page.evaluate("log")).toEqual([
    "pointermove none 2 1",
    "pointerdown primary 2 1",
    "pointermove primary 39 9",
    "pointerup primary 39 9",
    "pointermove none 3 3",
    "pointerdown middle 3 3",
    "pointerup middle 3 3",
  ]);
});

test("a trackpad's small deltas add up, and the page scrolls only where the app does not", async () => {
  const page = await openPage(
    `${LIST} window.turn = (deltaY, deltaMode = 0, ctrlKey = false) => container.firstChild.dispatchEvent(
      new WheelEvent("wheel", { deltaY, deltaMode, ctrlKey, clientX: 20, clientY: 20, cancelable: true }));`,
  );
  const turns = `[turn(-18), ...Array.from({ length: 12 }, () => turn(4.5)), y, turn(2, 1), y, turn(1, 2), y, turn(90, 0, true), y]`;
  // `dispatchEvent` is true where the browser may act.
  const [atTop, ...rest] = await page.evaluate(turns);
  expect(atTop).toBe(true);
  expect(rest.slice(3)).toEqual([...Array(9).fill(false), 3, false, 5, false, 15, true, 15]);
});

test("a tap clicks, a swipe scrolls without clicking, and a fling goes on", async () => {
  const page = await openPage(LIST, { body: TALL, ...PHONE });
  await page.touchscreen.tap(...at(2, 4));
  await expectIn(page, "log").toEqual(["touch 4"]);
  await (await swipe(page, at(2, 9), [22, 171 - 4 * 18 - 4]))(1);
  await expectIn(page, "y").toBe(4);
  await (await swipe(page, at(2, 9), at(2, 1)))(0.01);
  await expectIn(page, "y").toBeGreaterThan(16);
  expect(await page.evaluate("[log, scrollY]")).toEqual([["touch 4"], 0]);
});

test("a swipe drags a view that holds the pointer, and pans the page elsewhere", async () => {
  const page = await openPage(
    `run(() => <ui.Box width={10} height="100%" onPointerDown={(e) => e.capturePointer()} onPointerUp={(e) => log.push(e.y)} />, { container });`,
    { body: TALL, ...PHONE },
  );
  await (await swipe(page, at(2, 9), at(2, 1)))(1);
  await expectIn(page, "[log, scrollY]").toEqual([[1], 0]);
  await (await swipe(page, at(30, 9), at(30, 1)))(1);
  await expectIn(page, "scrollY").toBeGreaterThan(0);
});

test("a tap asks for the on-screen keyboard only on a view that takes text", async () => {
  const page = await openPage(
    `addEventListener("touchend", () => log.push(document.activeElement.matches("textarea:not([inputmode=none])")));
    run(() => <><ui.Text>title</ui.Text><ui.TextInput /><ui.Button>ok</ui.Button></>, { container });`,
    PHONE,
  );
  for (const row of [0, 1, 2]) await page.touchscreen.tap(...at(2, row));
  await expectIn(page, "log").toEqual([false, true, false]);
});
