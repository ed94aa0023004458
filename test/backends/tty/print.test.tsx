import { encode } from "fast-png";
import { Image, onCleanup, signal, Text, useApp, useKeys } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test, vi } from "vitest";
import { Backlog } from "../../../src/backends/tty/backlog.js";
import { DEPTHS, ON_BLACK, SchemeTerminal } from "./schemes.js";

const RED = encode({
  width: 8,
  height: 4,
  channels: 3,
  data: Uint8Array.from({ length: 96 }, (_, at) => (at % 3 ? 0 : 255)),
});

const printing = (work) => () => {
  const app = useApp();
  useKeys({ p: () => work(app) });
  return <Text>live</Text>;
};

async function printedBy(work, options) {
  const terminal = await new SchemeTerminal(printing(work), ON_BLACK, { mode: "inline", ...options }).settled();
  await terminal.settled("p");
  await terminal.done;
  return terminal;
}

const aroundImage = (props) => (app) => {
  app.print("before");
  app.print(<Image width={4} {...props} />);
  app.print("after");
  app.exit();
};

test.each(["inline", "fullscreen"])(
  "%s, a printed image shows in its place though the app exits at once",
  async (mode) => {
    const { emulator } = await printedBy(aroundImage({ src: RED }), { mode });
    expect(emulator.text()).toMatch(/^before\n[▀█]{4}\nafter/);
    expect(emulator.cell(0, 1).getFgColor()).toBe(0xff0000);
  },
);

test("one that cannot be loaded prints its alt", async () => {
  const { emulator } = await printedBy(aroundImage({ src: "missing.png", alt: "logo" }));
  expect(emulator.text()).toBe("before\nlogo\nafter\nlive");
});

test("without colour it prints as shades", async () => {
  const { emulator } = await printedBy(aroundImage({ src: RED }), { env: { ...DEPTHS.rgb, NO_COLOR: "1" } });
  expect(emulator.text()).toBe("before\n░░░░\nafter\nlive");
});

test("text that changes while the image loads is printed as it was", async () => {
  const caption = signal("first");
  const { emulator } = await printedBy((app) => {
    app.print([<Image width={4} src={RED} />, <Text>{caption}</Text>]);
    caption.value = "second";
    app.exit();
  });
  expect(emulator.text()).toMatch(/first\nlive$/);
});

test("the harness has the image once it has loaded", async () => {
  const ui = await render(printing((app) => app.print(<Image width={4} src={RED} />)));
  ui.press("p");
  await ui.idle();
  expect(ui.printed).toEqual([expect.stringMatching(/^[▀█]{4}$/)]);
});

test("a view that never loads is printed as it is after five seconds", async () => {
  const cleaned = vi.fn();
  const Stuck = () => {
    useApp().waitFor(new Promise(() => {}));
    onCleanup(cleaned);
    return "so far";
  };
  const ui = await render(printing((app) => app.print(<Stuck />)));
  ui.press("p");
  ui.advance(4999);
  expect(cleaned).not.toHaveBeenCalled();
  ui.advance(1);
  expect([cleaned.mock.calls.length, ui.printed]).toEqual([1, ["so far"]]);
});

test("output waits behind a reserved place, whichever is filled first", () => {
  const backlog = new Backlog("\n");
  const first = backlog.reserve();
  backlog.add("log\n");
  const second = backlog.reserve();
  backlog.addLines(["last"]);
  second(["second"]);
  expect(backlog.drainLines()).toBe("");
  first(["first"]);
  expect(backlog.drainLines()).toBe("first\nlog\nsecond\nlast\n");
});
