import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { render } from "triptych-ui/testing";
import { expect, onTestFinished } from "vitest";
import { chromiumTest as test } from "../../support/chromium.js";
import { eventually, runInPty } from "../../support/program.js";
import { at, expectIn, openPage } from "./page.js";
import { recorder } from "./recorder.js";

/** Each key as the harness, a terminal and Playwright know it. */
const KEYS = {
  a: ["a", "a"],
  "shift+b": ["B", "Shift+B"],
  "?": ["?", "?"],
  space: [" ", "Space"],
  left: ["\x1b[D", "ArrowLeft"],
  backspace: ["\x7f", "Backspace"],
  tab: ["\t", "Tab"],
  enter: ["\r", "Enter"],
  "ctrl+g": ["\x07", "Control+g"],
  "ctrl+shift+up": ["\x1b[1;6A", "Control+Shift+ArrowUp"],
  down: ["\x1b[B", "ArrowDown"],
  f2: ["\x1bOQ", "F2"],
};

async function script({ press, click, drag, wheel }) {
  for (const key of ["a", "shift+b", "space", "?", "left", "backspace", "tab", "enter", "ctrl+g", "ctrl+shift+up"])
    await press(key);
  await click(2, 1, 0);
  await drag(1, 6, 2);
  await wheel(3, 4, 3);
  await wheel(3, 4, 3);
  await wheel(3, 5, -3);
  await click(3, 4, 0);
  await click(30, 6, 2);
  await press("down");
  await press("f2");
}

const FINAL = ["aB?", "Add", "------o", "row 4", "row 5", "row 6", "row 7", "[aB?] pressed 2"];
/** Without the edge that a field is drawn with, which is not text. */
const rowsOf = (text) => text.split("\n").map((row) => row.replace(/[─-▟]/g, "").trim());
const SOURCE = `import { recorder } from "./test/backends/webgl/recorder.js";`;

async function inHarness() {
  let notes;
  const ui = await render(
    recorder((all) => (notes = all)),
    { columns: 40, rows: 10 },
  );
  await script({
    press: (key) => ui.press(key),
    click: (x, y, button) => ui.click({ x, y }, { button: button ? "secondary" : "primary" }),
    drag: (from, to, y) => ui.drag({ x: from, y }, { x: to, y }),
    wheel: (x, y, rows) => ui.scroll({ x, y }, rows),
  });
  expect(rowsOf(ui.text())).toEqual(FINAL);
  return notes;
}

async function inPty() {
  const folder = mkdtempSync(join(tmpdir(), "triptych-notes-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "notes.json");
  const session = runInPty(
    `${SOURCE} import { writeFileSync } from "node:fs"; import { run } from "triptych-ui/tty";
    run(recorder((notes) => writeFileSync(${JSON.stringify(file)}, JSON.stringify(notes))));`,
    { columns: 40, rows: 10 },
  );
  await session.shows("pressed 0");
  const mouse = (code, x, y, end = "M") => session.send(`\x1b[<${code};${x + 1};${y + 1}${end}`);
  await script({
    press: (key) => session.send(KEYS[key][0]),
    click: (x, y, button) => ["M", "m"].map((end) => mouse(button, x, y, end)),
    drag(from, to, y) {
      for (let x = from; x <= to; x++) mouse(x === from ? 0 : 32, x, y);
      mouse(0, to, y, "m");
    },
    wheel: (x, y, rows) => mouse(rows > 0 ? 65 : 64, x, y),
  });
  await eventually(() => expect(rowsOf(session.emulator.text())).toEqual(FINAL));
  return eventually(() => JSON.parse(readFileSync(file, "utf8")));
}

async function inChromium() {
  const page = await openPage(`${SOURCE} run(recorder((notes) => log.push(...notes)), { container });`);
  const { mouse, keyboard } = page;
  await script({
    press: (key) => keyboard.press(KEYS[key][1]),
    click: (x, y, button) => mouse.click(...at(x, y), { button: button ? "right" : "left" }),
    async drag(from, to, y) {
      await mouse.move(...at(from, y));
      await mouse.down();
      await mouse.move(...at(to, y), { steps: (to - from) * 3 });
      await mouse.up();
    },
    async wheel(x, y, rows) {
      await mouse.move(...at(x, y));
      await page.evaluate(`window.turned = new Promise((resolve) => addEventListener("wheel", resolve)), 0`);
      await mouse.wheel(0, rows * 18);
      await page.evaluate("turned.then(() => {})");
    },
  });
  const shown = `[...document.querySelectorAll("#app :is(div, textarea):not([role=application])")]
    .filter((each) => each.childElementCount === 0).map((each) => (each.value ?? each.textContent).trim())`;
  await expectIn(page, shown).toEqual(FINAL);
  return page.evaluate("log");
}

test("one run gives the same events on the same views, and the same text, in the harness, a pty and Chromium", async () => {
  const expected = await inHarness();
  expect(expected).toEqual(
    expect.arrayContaining([
      "key name shift+b B",
      "click add primary 2 1",
      "pointermove track primary 6 2",
      "wheel row4 3 4 3",
    ]),
  );
  expect(await inPty()).toEqual(expected);
  expect(await inChromium()).toEqual(expected);
});
