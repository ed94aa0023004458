import { expect } from "vitest";
import { chromiumTest as test } from "../../support/chromium.js";
import { at, drawn, expectIn, openPage, PATIENT } from "./page.js";

test("roles, names, states and values are mirrored, each over its view", async () => {
  const page = await openPage(`run(() => (
    <ui.Box border="round" title="Settings">
      <ui.Text role="heading">Sound</ui.Text>
      <ui.Box role="checkbox" label="Mute" checked marginLeft={3} width={6} height={1} />
      <ui.Box role="slider" label="Volume" valueText="40%" height={1} />
      <ui.Button disabled>Save</ui.Button>
      <ui.Text>Read <ui.Text role="link" href="https://example.com/">this</ui.Text> first</ui.Text>
      <ui.Text decorative>~~~</ui.Text>
    </ui.Box>
  ), { container, label: "Player" });`);
  expect(await page.locator("#app").ariaSnapshot()).toMatchInlineSnapshot(`
    "- application "Player"
    - group "Settings":
      - heading "Sound"
      - checkbox "Mute" [checked]
      - slider "Volume"
      - button "Save" [disabled]
      - text: Read
      - link "this":
        - /url: https://example.com/
      - text: first"
  `);
  const box = await page.getByRole("checkbox").boundingBox();
  for (const [name, value] of Object.entries({ x: 36, y: 36, width: 54, height: 18 }))
    expect(box[name]).toBeCloseTo(value, 1);
  expect(await page.getByRole("slider").getAttribute("aria-valuetext")).toBe("40%");
  expect(await page.getByText("Read this first", { exact: true }).count()).toBe(1);
});

test("text, labels and titles stay text", async () => {
  const markup = `<img src=x onerror="window.ran=1">`;
  const page = await openPage(`const text = ${JSON.stringify(markup)};
    run(() => { ui.useApp().setTitle(text); return <ui.Box label={text}><ui.Text>{text}</ui.Text></ui.Box>; }, { container });`);
  expect(await page.getByRole("group", { name: markup }).textContent()).toBe(markup);
  expect([await page.title(), await page.locator("img").count()]).toEqual([markup, 0]);
});

test("an element lasts as long as its view, and keeps focus through a reordering", async () => {
  const page = await openPage(`const items = (window.items = ui.signal(["a", "b", "c"]));
    run(() => <ui.For each={items} key={(it) => it}>{(it) => <ui.Button autoFocus={it.value === "c"}>{it}</ui.Button>}</ui.For>, { container });`);
  await page.evaluate("window.held = document.activeElement");
  await page.evaluate(`items.value = ["c", "d", "a"]`);
  await expect.poll(() => page.getByRole("button").allTextContents(), PATIENT).toEqual(["c", "d", "a"]);
  expect(await page.evaluate("[document.activeElement === held, held.textContent]")).toEqual([true, "c"]);
  await page.evaluate(`items.value = ["a"]`);
  await expectIn(page, "document.activeElement.textContent").toBe("a");
  await page.evaluate(`items.value = []`);
  await expectIn(page, "document.activeElement.role").toBe("application");
});

test("a screen reader can focus and press a view", async () => {
  const page = await openPage(
    `run(() => ["one", "two"].map((name) => <ui.Button onPress={() => log.push(name)}>{name}</ui.Button>), { container });`,
  );
  await page.getByRole("button", { name: "two" }).press("Enter");
  await page.getByRole("button", { name: "one" }).evaluate((element) => element.click());
  expect(await page.evaluate("log")).toEqual(["two", "one"]);
  // With a press acted out at the element, and with one of no size somewhere else.
  for (const made of [
    { clientX: 20, clientY: 27 },
    { width: 0, height: 0 },
  ]) {
    await page.getByRole("button", { name: "two" }).evaluate((element, init) => {
      for (const type of ["pointerdown", "pointerup", "click"])
        element.dispatchEvent(new PointerEvent(type, { ...init, bubbles: true }));
    }, made);
  }
  expect(await page.evaluate("log")).toEqual(["two", "one", "two", "two"]);
});

test("a field's value can be read, replaced and composed into", async () => {
  const page = await openPage(`const name = (window.value = ui.signal("Ada"));
    run(() => <ui.Box padding={2}><ui.TextInput label="Name" value={name} /></ui.Box>, { container });`);
  const field = page.getByRole("textbox", { name: "Name" });
  const holds = async (text) => {
    await expect.poll(() => field.inputValue(), PATIENT).toBe(text);
    expect(await page.evaluate("value.value")).toBe(text);
  };
  await holds("Ada");
  await field.fill("Grace");
  await holds("Grace");
  await page.keyboard.press("Home");
  await drawn(page);
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "ni", selectionStart: 2, selectionEnd: 2 });
  const { x, y } = await page.locator("span").boundingBox();
  expect(await field.boundingBox()).toMatchObject({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });
  await session.send("Input.insertText", { text: "你" });
  await holds("你Grace");
  await field.fill("");
  await holds("");
});

test("a link opens in a new tab, unless its scheme is unsafe or it is covered", async () => {
  const page = await openPage(
    `run(() => { window.app = ui.useApp(); return <>
      <ui.Text href=" JaVaScript:log.push('ran')">script</ui.Text>
      <ui.Text href="https://example.com/under">under</ui.Text>
      <ui.Text>{"\\x1b]8;;https://example.com/a\\x07safe\\x1b]8;;\\x07"}</ui.Text>
      <ui.Box position="absolute" top={1} width={9} height={1} background="red" />
    </>; }, { container });`,
    { before: `window.open = (...args) => log.push(args.join(" "))` },
  );
  const cursors = [];
  for (const row of [0, 1, 2]) {
    await page.mouse.click(...at(1, row));
    cursors.push(await page.evaluate(`getComputedStyle(document.elementFromPoint(${at(1, row)})).cursor`));
  }
  await page.evaluate(
    `["data:text/html,x", "file:///x", "blob:x", "http://[", "mailto:a@example.com"].forEach((href) => app.openLink(href))`,
  );
  expect(await page.evaluate("log")).toEqual([
    "https://example.com/a _blank noopener,noreferrer",
    "mailto:a@example.com _blank noopener,noreferrer",
  ]);
  expect(cursors).toEqual(["default", "default", "pointer"]);
  expect(await page.locator("a[href*=cript]").count()).toBe(0);
});

test("the chosen item of a focused list is the one that is spoken", async () => {
  const page = await openPage(`const chosen = ui.signal("a");
    run(() => <ui.Box role="listbox" autoFocus onKey={({ key }) => (chosen.value = key)}>
      {["a", "b"].map((name) => <ui.Text role="option" selected={() => chosen.value === name}>{name}</ui.Text>)}
    </ui.Box>, { container });`);
  await expectIn(page, "document.activeElement.ariaActiveDescendantElement?.textContent").toBe("a");
  await page.keyboard.press("b");
  await expectIn(page, "document.activeElement.ariaActiveDescendantElement?.textContent").toBe("b");
});

test("a password has a password field, which never holds it, whether it is typed or filled in", async () => {
  const page = await openPage(`const value = (window.value = ui.signal(""));
    run(() => <ui.TextInput label="Password" password value={value} autoFocus />, { container });`);
  const field = page.getByRole("textbox", { name: "Password" });
  await field.pressSequentially("hunter2");
  expect(await page.evaluate("value.value")).toBe("hunter2");
  expect([await field.getAttribute("type"), await field.inputValue()]).toEqual(["password", ""]);

  await field.evaluate((input) => {
    input.value = "from a manager";
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
  expect([await page.evaluate("value.value"), await field.inputValue()]).toEqual(["from a manager", ""]);
});

/** Does what a password manager does, to every password field. */
const FILL = `for (const input of document.querySelectorAll("input")) {
  input.value = "for " + input.ariaLabel;
  input.dispatchEvent(new Event("input", { bubbles: true }));
}`;

test("a password manager fills each field that can take focus, and its text reaches no other", async () => {
  const page =
    await openPage(`const values = (window.values = [ui.signal("ada"), ...[1, 2, 3].map(() => ui.signal("old"))]);
    run(() => <>
      <ui.TextInput label="Name" value={values[0]} autoFocus />
      <ui.TextInput label="Locked" password disabled value={values[1]} />
      <ui.TextInput label="New" password value={values[2]} />
      <ui.TextInput label="Again" password value={values[3]} />
    </>, { container });`);
  await page.getByRole("textbox", { name: "Again" }).waitFor();
  await page.evaluate(FILL);
  await expectIn(page, "values.map(String)").toEqual(["ada", "old", "for New", "for Again"]);
});

test("a password manager's text does not reach a dialog that is over its field", async () => {
  const page = await openPage(`const values = (window.values = [ui.signal(""), ui.signal("note"), ui.signal("")]);
    run(() => <>
      <ui.TextInput label="Behind" password value={values[0]} />
      <ui.Dialog>
        <ui.TextInput label="Note" value={values[1]} autoFocus />
        <ui.TextInput label="Inside" password value={values[2]} />
      </ui.Dialog>
    </>, { container });`);
  await page.getByRole("textbox", { name: "Inside" }).waitFor();
  await page.evaluate(FILL);
  await expect.poll(() => page.evaluate("values[2].value"), { timeout: 10_000 }).toBe("for Inside");
  expect(await page.evaluate("values.map(String)")).toEqual(["", "note", "for Inside"]);
});

test("text composed in a password field is added to what it holds", async () => {
  const page = await openPage(`const value = (window.value = ui.signal("caf"));
    run(() => <ui.TextInput label="Password" password value={value} autoFocus />, { container });`);
  await page.getByRole("textbox", { name: "Password" }).click();
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
  await session.send("Input.insertText", { text: "é" });
  await expectIn(page, "[value.value, document.activeElement.value]").toEqual(["café", ""]);
});

test("a secret view's value is nowhere in the page", async () => {
  const page = await openPage(
    `run(() => <ui.Box secret focusable label="PIN" valueText="4711" height={1} />, { container });`,
  );
  expect(await page.getByLabel("PIN").inputValue()).toBe("");
  expect(await page.getByLabel("PIN").evaluate((input) => input.outerHTML)).not.toContain("4711");
});
