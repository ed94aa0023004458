import { render } from "triptych-ui/testing";
import "triptych-ui/vitest";
import { expect, test } from "vitest";
import Languages from "../../examples/languages/app.js";

test("the form changes its language and keeps what was entered", async () => {
  const ui = await render(Languages);
  ui.type("Noor");
  for (const name of ["hindi", "thai", "japanese"]) {
    ui.press("f2");
    await ui.idle();
    expect(ui.text()).toContain("Noor");
    expect.soft(ui).toMatchScreen(`examples/languages-${name}`);
    await expect(ui).toMatchImage(`examples/languages-${name}`);
  }
  ui.type("a");
  ui.press("enter");
  await ui.idle();
  expect(ui.text()).toContain("Noora");
  expect(ui.text()).toContain("ご予約を承りました");
});
