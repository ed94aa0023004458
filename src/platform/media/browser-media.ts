import type { MediaService, VideoSource } from "../../app/media.js";
import { clamp } from "../../geometry/clamp.js";
import { fetchBytes } from "./fetch-bytes.js";

/** A playing element keeps its own time, and is moved only once it is this many seconds out. */
const MAX_LAG_SECONDS = 0.3;
const IN_STEP_SECONDS = 0.04;

/** How long to wait for the first picture, in steps. A video may really begin with a clear one. */
const FIRST_PICTURE = { tries: 40, ms: 50 };

/** Waits for an event of a video element, or for it to fail or be closed. */
function until(video: HTMLVideoElement, type: string): Promise<void> {
  const listening = new AbortController();
  const { signal } = listening;
  return new Promise<void>((resolve, reject) => {
    const fail = (): void => reject(new Error(video.error?.message || "the browser cannot play it"));
    video.addEventListener(type, () => resolve(), { signal });
    video.addEventListener("error", fail, { signal });
    video.addEventListener("abort", fail, { signal });
  }).finally(() => listening.abort());
}

async function openVideo(src: string): Promise<VideoSource> {
  // A page may read the pixels of another origin's video only by CORS, and may start only a silent one unasked.
  const video = Object.assign(document.createElement("video"), {
    crossOrigin: "anonymous",
    muted: true,
    playsInline: true,
    preload: "auto",
    src,
  });
  await until(video, "loadeddata");
  if (video.videoWidth === 0) throw new Error("it holds no video");
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  const picture = (width: number, height: number): Uint8ClampedArray => {
    Object.assign(canvas, { width, height });
    context.drawImage(video, 0, 0, width, height);
    return context.getImageData(0, 0, width, height).data;
  };
  // An element that has no picture yet draws nothing, and a paused video is asked for its first only once.
  for (let tries = 0; tries < FIRST_PICTURE.tries && !picture(8, 8).some(Boolean); tries++) {
    await new Promise((resolve) => setTimeout(resolve, FIRST_PICTURE.ms));
  }
  return {
    width: video.videoWidth,
    height: video.videoHeight,
    duration: video.duration || Infinity,
    async frame({ time, playing, width, height }) {
      if (!playing) video.pause();
      if (Math.abs(video.currentTime - time) > (playing && !video.paused ? MAX_LAG_SECONDS : 0.001)) {
        video.currentTime = time;
        await until(video, "seeked");
      }
      // A smaller lag is made up by playing a little faster or slower, which keeps the picture with its sound.
      const lag = time - video.currentTime;
      video.playbackRate = Math.abs(lag) > IN_STEP_SECONDS ? 1 + clamp(lag * 2, -0.5, 0.5) : 1;
      // Where playing is refused the element stays paused, and each frame is reached by seeking.
      if (playing && video.paused && !video.ended) video.play().catch(() => {});
      return { width, height, data: picture(width, height) };
    },
    close() {
      video.removeAttribute("src");
      video.load();
    },
  };
}

/** As an image, an SVG runs no script and loads nothing. A blob's URL would taint the canvas if the SVG held HTML. */
async function loadSvg(file: Blob): Promise<HTMLImageElement> {
  const src = `data:image/svg+xml,${encodeURIComponent(await file.text())}`;
  const image = Object.assign(new Image(), { src });
  await image.decode();
  return image;
}

const decodeImage: MediaService["decodeImage"] = async (bytes, { width, height }, isSvg) => {
  const file = new Blob([bytes as Uint8Array<ArrayBuffer>]);
  const resize = { resizeWidth: width, resizeHeight: height, resizeQuality: "high" } as const;
  const image = await (isSvg ? loadSvg(file) : createImageBitmap(file, resize));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.drawImage(image, 0, 0, width, height);
  if ("close" in image) image.close();
  return { width, height, data: context.getImageData(0, 0, width, height).data };
};

const startWorker: MediaService["startWorker"] = (script) => {
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const worker = new Worker(url);
  return {
    ask: (message) =>
      new Promise((resolve, reject) => {
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = (event) => reject(new Error(event.message || "the decoder's thread ended"));
        worker.postMessage(message);
      }),
    close() {
      worker.terminate();
      URL.revokeObjectURL(url);
    },
  };
};

/** URLs by `fetch`, and video by a video element. A path is relative to the page. */
export const browserMedia: MediaService = {
  read(src, maxBytes) {
    const controller = new AbortController();
    return { bytes: fetchBytes(src, maxBytes, controller.signal), cancel: () => controller.abort() };
  },
  openVideo,
  startWorker,
  decodeImage,
  createAudio: () => new Audio(),
};
