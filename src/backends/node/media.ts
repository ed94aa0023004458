import type { MediaService } from "../../app/media.js";

/** Files, URLs and ffmpeg. Their code loads on first use. */
export const nodeMedia: MediaService = {
  read(src, maxBytes) {
    const controller = new AbortController();
    const bytes = import("./read-source.js").then(({ readSource }) => readSource(src, maxBytes, controller.signal));
    return { bytes, cancel: () => controller.abort() };
  },
  openVideo: async (src) => (await import("./ffmpeg.js")).openVideo(src),
};
