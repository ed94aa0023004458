import { decode } from "fast-png";
import { Box } from "triptych-ui";
import { expect, test } from "vitest";
import { chromiumTest, newPage } from "../support/chromium.js";
import { runInPty } from "../support/program.js";
import { webServer } from "./support.js";

chromiumTest(
  "a served page draws a transformed view, and a click finds its cell from within the screen's",
  async () => {
    const clicks = [];
    const server = await webServer({}, () => (
      <Box
        margin="4 0"
        width={16}
        height={2}
        scale={0.5}
        rotate={90}
        background="#ff0000"
        hoverStyle={{ background: "#0000ff" }}
        onClick={(event) => clicks.push(event.local)}
      />
    ));
    const page = await newPage({ viewport: { width: 360, height: 180 } });
    await page.goto(server.url);
    const pixel = async (x, y) => [
      ...decode(await page.screenshot({ clip: { x, y, width: 1, height: 1 } })).data.subarray(0, 3),
    ];
    const patient = { timeout: 60_000 };
    // The view's middle is at 72, 90, and it is drawn 18 pixels wide and 72 tall.
    await expect.poll(() => pixel(72, 58), patient).toEqual([255, 0, 0]);
    expect(await pixel(10, 90)).not.toEqual([255, 0, 0]);
    for (const y of [56, 69]) await page.mouse.click(76, y);
    await expect
      .poll(() => clicks, patient)
      .toEqual([
        { x: 0, y: 0 },
        { x: 3, y: 0 },
      ]);
    await expect.poll(() => pixel(72, 122), patient).toEqual([0, 0, 255]);
  },
);

test("in a real terminal, the cursor's colour is set, and restored when the app fails", async () => {
  const session = runInPty(`import { TextInput } from "triptych-ui"; import { run } from "triptych-ui/tty";
    const fail = () => setTimeout(() => { throw new Error("stopped"); });
    await run(() => <TextInput autoFocus value="ready" caretColor="#ff8800" onSubmit={fail} />);`);
  await session.shows("ready");
  session.send("\r");
  await session.exited;
  expect(session.output).toMatch(/\x1b\]12;#ff8800\x07[\s\S]*\x1b\]112\x07/);
});
