import { createCanvas } from "@napi-rs/canvas";
import omggif from "omggif";
import { Image, mount, signal } from "triptych-ui";
import { nodeMedia } from "triptych-ui/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { decodeImage } from "../../src/graphics/media/decode.js";
import { VirtualClock } from "../../src/motion/virtual-clock.js";
import { show } from "../support/draw.js";

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 5 });

function photo(color, [width, height] = [1200, 900], type = "image/jpeg") {
  const canvas = createCanvas(width, height);
  Object.assign(canvas.getContext("2d"), { fillStyle: color }).fillRect(0, 0, width, height / 2);
  return new Uint8Array(canvas.toBuffer(type));
}
const RED = photo("red");

/** Node's media service, with a record of its threads and of the length of each file that they are given. */
function watchedMedia() {
  const media = { ...nodeMedia, alive: 0, most: 0, jobs: [] };
  media.startWorker = (script) => {
    const thread = nodeMedia.startWorker(script);
    media.most = Math.max(media.most, ++media.alive);
    return {
      ask(job) {
        if (job.bytes.length > 0) media.jobs.push(job.size.width);
        return thread.ask(job);
      },
      close() {
        media.alive--;
        thread.close();
      },
    };
  };
  return media;
}

/** An app as a terminal or a page runs it, where nothing waits for images. */
function live(App, media) {
  const shown = { images: [], clock: new VirtualClock() };
  const render = ({ ops }) => {
    shown.images = ops.filter(({ kind }) => kind === "image").map(({ image }) => image);
  };
  const app = mount(App, {
    renderer: { render },
    size: { width: 80, height: 40 },
    clock: shown.clock,
    services: { media },
  });
  onTestFinished(() => app.exit());
  const has = (widths) =>
    eventually(() => {
      app.flush();
      expect(shown.images.map(({ width }) => width)).toEqual(widths);
    });
  return Object.assign(shown, { app, has });
}

test("only the size that is shown is kept, and it follows the view", async () => {
  const [media, width, onLoad] = [watchedMedia(), signal(20), vi.fn()];
  const src = RED.slice();
  const shown = live(() => <Image src={src} width={width} onLoad={onLoad} />, media);
  src.fill(0);
  await shown.has([424]);
  expect([...shown.images[0].data.subarray(0, 4)]).toEqual([254, 0, 0, 255]);
  width.value = 80;
  await shown.has([1200]);
  width.value = 20;
  await shown.has([424]);
  expect(onLoad.mock.calls).toEqual([[{ width: 1200, height: 900 }]]);
  expect([media.most > 0, media.alive]).toEqual([true, 0]);
});

test.each(["image/jpeg", "image/png"])("a test gets the pixels of the whole %s", async (type) => {
  const src = photo("teal", [700, 500], type);
  const ui = await show(<Image src={src} width={4} />);
  const { data } = ui.frame().ops.find(({ kind }) => kind === "image").image;
  expect(Buffer.from(data).equals(Buffer.from((await decodeImage(src, 1e6)).frame(0).data))).toBe(true);
});

test("many apps share one copy of a picture, and two threads", async () => {
  const media = watchedMedia();
  media.read = vi.fn(() => ({ bytes: Promise.resolve(RED.slice()), cancel() {} }));
  const apps = Array.from({ length: 20 }, (_, index) =>
    live(() => <Image src={index % 2 ? "red.jpg" : RED.slice()} width={20} />, media),
  );
  for (const { has } of apps) await has([424]);
  expect(new Set(apps.map(({ images }) => images[0])).size).toBe(1);
  expect([media.read.mock.calls.length, media.most <= 2]).toEqual([1, true]);
});

test("an app with many pictures does not keep another waiting, and its work ends with it", async () => {
  const media = watchedMedia();
  const many = Array.from({ length: 12 }, (_, index) => photo(`rgb(${index * 20} 0 0)`, [300, 300]));
  const greedy = live(() => many.map((src) => <Image src={src} height={2} />), media);
  await live(() => <Image src={photo("blue", [200, 200])} width={20} />, media).has([200]);
  expect(media.jobs.indexOf(200)).toBeLessThan(6);
  greedy.app.exit();
  const started = media.jobs.length;
  await eventually(() => expect(media.alive).toBe(0));
  expect([media.jobs.length, media.most]).toEqual([started, 2]);
});

test("a damaged picture is reported once, and where threads are forbidden a good one still shows", async () => {
  const onError = vi.fn();
  const damaged = live(() => <Image src={RED.subarray(0, 3000)} onError={onError} />, watchedMedia());
  await eventually(() => expect(onError).toHaveBeenCalled());
  damaged.app.flush();
  const forbidden = { ...nodeMedia, startWorker: () => nodeMedia.startWorker("throw new Error('forbidden')") };
  await live(() => <Image src={RED} width={20} />, forbidden).has([424]);
  expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
    "Cannot load the image: the JPEG cannot be decoded: it is cut short.",
  ]);
});

test("a large GIF is decoded on a thread, and plays", async () => {
  const bytes = new Uint8Array(1024);
  const writer = new omggif.GifWriter(bytes, 1200, 900, { palette: [0xff0000, 0x0000ff] });
  for (const color of [0, 1]) writer.addFrame(0, 0, 9, 9, Array(81).fill(color), { delay: 10 });
  const shown = live(() => <Image src={bytes.slice(0, writer.end())} width={20} />, watchedMedia());
  await shown.has([424]);
  const corner = () => [...shown.images[0].data.subarray(0, 3)];
  expect(corner()).toEqual([255, 0, 0]);
  shown.clock.advance(100);
  shown.app.flush();
  expect(corner()).toEqual([0, 0, 255]);
});
