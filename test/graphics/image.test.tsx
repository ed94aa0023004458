import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Box, ErrorBoundary, Image, Row, ScrollView, Show, signal, Text } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { renderToString } from "triptych-ui/tty";
import { expect, test, vi } from "vitest";
import { nodeMedia } from "../../src/platform/media/node-media.js";
import { draw, show } from "../support/draw.js";
import { bitmap, folder, gif, png, serve } from "./pictures.js";

const RED = png(16, 16, () => [255, 0, 0]);
const path = join(folder, "red #1 字.png");
writeFileSync(path, RED);
const fail = async (src, props) => {
  const onError = vi.fn();
  const ui = await show(<Image src={src} alt="A cat" onError={onError} {...props} />, 11, 3);
  expect(ui.text()).toBe("   A cat");
  expect(onError).toHaveBeenCalledOnce();
  return onError.mock.calls[0][0].message;
};

test("it loads bytes, a path and each kind of URL", async () => {
  const origin = await serve((request, response) =>
    request.url === "/red" ? response.end(RED) : response.writeHead(302, { location: "/red" }).end(),
  );
  const padded = Buffer.concat([Buffer.alloc(3), RED]).subarray(3);
  const data = `data:image/png;base64,${padded.toString("base64")}`;
  for (const src of [RED, padded, RED.slice().buffer, path, pathToFileURL(path), data, `${origin}/moved`]) {
    const onLoad = vi.fn();
    const ui = await show(<Image src={src} onLoad={onLoad} />, 2, 1);
    expect(ui.cell(0, 0)).toMatchObject({ text: "▀", color: "#ff0000", background: "#ff0000" });
    expect(onLoad.mock.calls).toEqual([[{ width: 16, height: 16 }]]);
  }
});

test("renderToString waits for it", async () => {
  expect(await renderToString(() => <Image src={path} />, { columns: 2 })).toBe("▀▀");
});

test("contain, cover and fill", async () => {
  const stripes = bitmap(4, 4, (_, y) => [y * 80, 0, 0]);
  const fitted = (fit) => show(<Image src={stripes} fit={fit} height="100%" />, 4, 1);
  expect((await fitted("contain")).text()).toBe(" ▀▀");
  expect((await fitted("fill")).cell(0, 0)).toMatchObject({ color: "#280000", background: "#c80000" });
  expect((await fitted("cover")).cell(0, 0)).toMatchObject({ color: "#500000", background: "#a00000" });
});

test("it takes its size from the picture where it is given none", async () => {
  const wide = bitmap(160, 80, () => [0, 0, 0]);
  const bounds = async (props, columns = 60) =>
    (
      await show(
        <Row alignItems="start">
          <Image src={wide} alt="x" {...props} />
        </Row>,
        columns,
        30,
      )
    ).getByRole("img").bounds;
  expect(await bounds({})).toMatchObject({ width: 20, height: 5 });
  expect(await bounds({}, 12)).toMatchObject({ width: 12, height: 3 });
  expect(await bounds({ width: 40 })).toMatchObject({ width: 40, height: 10 });
  expect(await bounds({ height: 2 })).toMatchObject({ width: 8, height: 2 });
});

test("it is clipped, scrolled and covered like any view", async () => {
  const ui = await show(
    <Box>
      <ScrollView height={2}>
        <Image src={bitmap(1, 8, (_, y) => [y * 10, 0, 0])} fit="fill" height={4} />
      </ScrollView>
      <Text position="absolute" background="blue">
        hi
      </Text>
    </Box>,
    5,
    3,
  );
  ui.scroll({ x: 3, y: 1 }, 1);
  expect(ui.text()).toMatch(/^hi▀▀.\n▀▀▀▀.$/);
  expect(ui.cell(2, 0).color).toBe("#140000");
});

test("what cannot be loaded shows its alt text, and the error names the cause", async () => {
  const origin = await serve((_, response) => response.writeHead(404).end());
  const damaged = RED.slice();
  damaged[45] ^= 0xff;
  expect(await fail(damaged)).toContain("the PNG cannot be decoded");
  expect(await fail(RED.slice(0, 40))).toBe("Cannot load the image: it is cut short.");
  expect(await fail(join(folder, "none.png"))).toMatch(/"\S*none.png": there is no such file/);
  expect(await fail(folder)).toContain("it is not a file");
  expect(await fail(`${origin}/a.png`)).toContain("the server answered 404");
  expect(await fail(RED, { maxPixels: 255 })).toContain("it is 16×16, and the limit is 255 pixels");
  expect(await fail({ width: 2, height: 2, data: new Uint8Array(3) })).toContain("4 bytes for each pixel");
  expect((await draw(<Image src={new Uint8Array(0)} />, 40, 2))[0]).toContain("it is empty");
});

test("reading stops at the limit of bytes", async () => {
  const origin = await serve((_, response) => response.write(Buffer.alloc(3 * 2 ** 20)));
  await expect(nodeMedia.read(origin, 2 ** 20).bytes).rejects.toThrow("larger than 1 MiB");
  await expect(nodeMedia.read(path, 10).bytes).rejects.toThrow("larger than");
});

test("a new src cancels the old, and keeps the last picture until it has loaded", async () => {
  const requests = [];
  const origin = await serve((request) => requests.push(request));
  const src = signal(RED);
  const onError = vi.fn();
  const ui = await show(<Image src={src} onError={onError} />, 2, 1);
  src.value = origin;
  await ui.waitFor(() => expect(requests).toHaveLength(1));
  expect(ui.cell(0, 0).color).toBe("#ff0000");
  src.value = png(16, 16, () => [0, 0, 255]);
  await ui.waitFor(() => expect([requests[0].socket.closed, ui.cell(0, 0).color]).toEqual([true, "#0000ff"]));
  expect(onError).not.toHaveBeenCalled();
});

test("a handler that throws reaches the error boundary", async () => {
  const onLoad = () => {
    throw new Error("no");
  };
  const ui = await show(
    <ErrorBoundary fallback={({ message }) => message}>
      <Image src={RED} onLoad={onLoad} />
    </ErrorBoundary>,
  );
  expect(ui.text()).toBe("no");
});

const FRAMES = [
  { pixels: [0], delay: 5 },
  { pixels: [1], delay: 0 },
];
const animated = (options) => <Image src={gif(1, 1, FRAMES, options)} fit="fill" height={1} />;

test("a GIF keeps its own time, loops, and leaves no timer when it goes", async () => {
  const shown = signal(true);
  const ui = await show(<Show when={shown}>{animated({ loop: 0 })}</Show>);
  const after = (ms) => {
    ui.advance(ms);
    return ui.cell(0, 0).color;
  };
  expect([49, 1, 99, 1, 50].map(after)).toEqual(["#ff0000", "#00ff00", "#00ff00", "#ff0000", "#00ff00"]);
  shown.value = false;
  expect(ui.clock.pending).toBe(0);
});

test("a GIF that does not loop rests on its last frame, and reduced motion on its first", async () => {
  const [once, still] = [await show(animated()), await render(() => animated({ loop: 0 }), { reducedMotion: true })];
  for (const ui of [once, still]) ui.advance(1070);
  expect([once, still].map((ui) => [ui.cell(0, 0).color, ui.clock.pending])).toEqual([
    ["#00ff00", 0],
    ["#ff0000", 0],
  ]);
});

test("a very long picture is drawn from a copy that any renderer can take", async () => {
  const ui = await show(<Image src={bitmap(8192, 4, () => [9, 9, 9])} fit="fill" height={1} />);
  expect(ui.frame().ops.find(({ kind }) => kind === "image").image).toMatchObject({ width: 4096, height: 2 });
  expect(ui.cell(19, 0).color).toBe("#090909");
});
