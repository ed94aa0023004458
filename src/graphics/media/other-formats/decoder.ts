import type { Bitmap, MediaService, Size } from "../../../core.js";
import { decodingError } from "../decode.js";
import type { Job, Reply } from "../worker/job.js";
import { anyHeader, OTHER_NAMES, type OtherHeader } from "./headers.js";
import { svgAtSize } from "./svg.js";

declare const atob: (text: string) => string;
declare const setTimeout: (run: () => void, ms: number) => unknown;
declare const clearTimeout: (timer: unknown) => void;

const PACKAGE = "@napi-rs/canvas";
/** A few lines of SVG can ask for hours of drawing. */
const LONGEST_SECONDS = 30;

/** It runs in a process of its own, because native code cannot be interrupted and can crash on a damaged file. */
const PROCESS_SCRIPT = `
  const { createCanvas, loadImage } = require(process.argv[1]);
  process.on("message", async ({ bytes, size: { width, height } }) => {
    try {
      const image = await loadImage(Buffer.from(bytes));
      const context = createCanvas(width, height).getContext("2d");
      context.imageSmoothingQuality = "high";
      context.drawImage(image, 0, 0, width, height);
      process.send({ width, height, data: context.getImageData(0, 0, width, height).data });
    } catch (error) {
      process.send({ error: error.message });
    }
  });`;

type Helper = Awaited<ReturnType<NonNullable<MediaService["startProcess"]>>>;

/** The pictures inside an SVG are decoded at their own size, so each is held to the limit too. */
function checkEmbedded(svg: string, maxPixels: number): void {
  for (const [, encoded = ""] of svg.matchAll(/;base64,([^"')]*)/g)) {
    try {
      const binary = atob(encoded.replace(/&#\w+;/g, ""));
      const bytes = new Uint8Array(binary.length);
      for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
      anyHeader(bytes, maxPixels);
    } catch (cause) {
      // Any other error is of data that is no picture, such as a font.
      if (cause instanceof RangeError)
        throw new RangeError(`a picture in it is too large: ${cause.message}`, { cause });
    }
  }
}

/** Decodes WebP, AVIF, BMP and SVG, one file at a time: with the browser in a page, and with a package in Node. */
export class OtherDecoder {
  private helper: Promise<Helper> | undefined;

  constructor(private readonly media: MediaService | undefined) {}

  /** It rejects if the decoder is of no more use, and must then be closed. */
  async ask({ bytes, maxPixels, size }: Job, format: OtherHeader["format"]): Promise<Reply> {
    const svg = format === "svg" ? svgAtSize(bytes, size) : undefined;
    if (svg) checkEmbedded(svg.text, maxPixels);
    let timer: unknown;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(
        () => reject(new Error(`it took more than ${LONGEST_SECONDS} seconds`)),
        LONGEST_SECONDS * 1000,
      );
    });
    const decoding = this.decode(svg?.bytes ?? bytes, size, format);
    const result = await Promise.race([decoding, late]).finally(() => clearTimeout(timer));
    if (!("error" in result)) return { bitmaps: [result], delays: [0], plays: 1 };
    return { error: decodingError(format, new Error(result.error)).message };
  }

  close(): void {
    this.helper?.then(
      (helper) => helper.close(),
      () => {},
    );
    this.helper = undefined;
  }

  private async decode(
    bytes: Uint8Array,
    size: Size,
    format: OtherHeader["format"],
  ): Promise<Bitmap | { error: string }> {
    const { decodeImage, startProcess } = this.media ?? {};
    if (decodeImage) return decodeImage(bytes, size, format === "svg").catch((error) => ({ error: error.message }));
    if (!startProcess) throw new Error(`this backend cannot decode ${OTHER_NAMES[format]}`);
    this.helper ??= startProcess(PROCESS_SCRIPT, PACKAGE, OTHER_NAMES[format]);
    return (await this.helper).ask({ bytes, size }) as Promise<Bitmap | { error: string }>;
  }
}
