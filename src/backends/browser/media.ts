import type { MediaService, VideoSource } from "../../app/media.js";
import { fetchBytes } from "../fetch-bytes.js";

/** A playing element keeps its own time, and is moved only once it is this many seconds out. */
const DRIFT = 0.3;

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
  return {
    width: video.videoWidth,
    height: video.videoHeight,
    duration: video.duration || Infinity,
    async frame({ time, playing, width, height }) {
      if (!playing) video.pause();
      if (Math.abs(video.currentTime - time) > (playing && !video.paused ? DRIFT : 0.001)) {
        video.currentTime = time;
        await until(video, "seeked");
      }
      // Where playing is refused the element stays paused, and each frame is reached by seeking.
      if (playing && video.paused && !video.ended) video.play().catch(() => {});
      Object.assign(canvas, { width, height });
      context.drawImage(video, 0, 0, width, height);
      return { width, height, data: context.getImageData(0, 0, width, height).data };
    },
    close() {
      video.removeAttribute("src");
      video.load();
    },
  };
}

/** URLs by `fetch`, and video by a video element. A path is relative to the page. */
export const browserMedia: MediaService = {
  read(src, maxBytes) {
    const controller = new AbortController();
    return { bytes: fetchBytes(src, maxBytes, controller.signal), cancel: () => controller.abort() };
  },
  openVideo,
};
