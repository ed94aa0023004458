import type { FrameRequest, VideoSource } from "../../app/media.js";
import { Size } from "../../geometry/size.js";
import type { Bitmap } from "../../paint/display-list.js";
import { inputOf, probe, Tool } from "./ffmpeg-tool.js";

/** A frame further ahead than this many seconds is quicker to seek than to read up to. */
const SEEK_FROM = 2;
const MAX_FRAME_RATE = 60;

interface VideoStream {
  width: number;
  height: number;
  avg_frame_rate?: string;
  sample_aspect_ratio?: string;
  side_data_list?: { rotation?: number }[];
}

function ratio(text = ""): number {
  const [over = 0, under = 0] = text.split(/[/:]/).map(Number);
  return under > 0 ? over / under : 0;
}

/** Frames at a steady rate from some time on, in one size. */
interface Run extends Size {
  readonly tool: Tool;
  readonly start: number;
  count: number;
  latest?: Bitmap;
  spare: Uint8Array;
}

async function readFrame(run: Run): Promise<Bitmap | undefined> {
  const data = new Uint8Array(run.width * run.height * 4);
  for (let filled = 0; filled < data.length; ) {
    if (run.spare.length === 0) {
      const { done, value } = await run.tool.output.next();
      if (done) return undefined;
      run.spare = value;
    }
    const part = run.spare.subarray(0, data.length - filled);
    data.set(part, filled);
    filled += part.length;
    run.spare = run.spare.subarray(part.length);
  }
  return { width: run.width, height: run.height, data };
}

export async function openVideo(src: string, signal?: AbortSignal): Promise<VideoSource> {
  const input = await inputOf(src);
  const opened = new AbortController();
  const stopOnAbort = (stop: () => void): void => {
    if (signal?.aborted) stop();
    else signal?.addEventListener("abort", stop, { signal: opened.signal });
  };
  const { stream, duration } = await probe<VideoStream>(input, "v:0", stopOnAbort).finally(() => opened.abort());
  if (!stream?.width) throw new Error("it holds no video");

  const wide = Math.round(stream.width * (ratio(stream.sample_aspect_ratio) || 1));
  // ffmpeg turns the frames of a phone's upright video by itself.
  const turned = stream.side_data_list?.some(({ rotation = 0 }) => Math.abs(rotation) % 180 === 90);
  const frameRate = Math.min(MAX_FRAME_RATE, ratio(stream.avg_frame_rate) || 30);
  let run: Run | undefined;

  const begin = ({ time, width, height }: FrameRequest): Run => {
    run?.tool.stop();
    const start = Math.floor(time * frameRate + 1e-6) / frameRate;
    const seek = start > 0 ? ["-ss", (start - 0.0005).toFixed(4)] : [];
    const filters = ["-map", "0:v:0", "-vf", `fps=${frameRate},scale=${width}:${height}`];
    const tool = new Tool("ffmpeg", [
      "-nostdin",
      ...seek,
      ...input,
      ...filters,
      "-f",
      "rawvideo",
      "-pix_fmt",
      "rgba",
      "-",
    ]);
    return { tool, start, width, height, count: 0, spare: new Uint8Array(0) };
  };
  const indexIn = ({ start }: Run, time: number): number => Math.floor((time - start) * frameRate + 1e-6);
  const reaches = (known: Run, request: FrameRequest): boolean => {
    const ahead = indexIn(known, request.time) - Math.max(0, known.count - 1);
    return Size.equals(known, request) && ahead >= 0 && ahead <= SEEK_FROM * frameRate;
  };

  return {
    width: turned ? stream.height : wide,
    height: turned ? wide : stream.height,
    duration,
    frameRate,
    async frame(request) {
      const current = run && reaches(run, request) ? run : begin(request);
      run = current;
      current.tool.keepAlive(true);
      while (current.count <= indexIn(current, request.time)) {
        const frame = await readFrame(current);
        if (!frame) {
          const error = await current.tool.failure;
          if (error) throw error;
          return undefined;
        }
        current.latest = frame;
        current.count++;
      }
      current.tool.keepAlive(false);
      return current.latest;
    },
    close: () => run?.tool.stop(),
  };
}
