// Sound in Node. ffmpeg decodes it and ffplay plays it. The samples pass through here on their way, so that the volume
// can change without a gap, and so that the sound stops if this process is killed.

import type { MediaService } from "../../../core.js";
import type { OnClose, Playback, PlaybackEvents, Track } from "./track.js";

type Tools = Awaited<ReturnType<NonNullable<MediaService["ffmpeg"]>>>;
type Tool = ReturnType<Tools["run"]>;

const RATE = 48_000;
const CHANNELS = 2;
const BYTES_PER_SECOND = RATE * CHANNELS * 2;
/** How far the samples are written ahead of what is heard. A new volume takes this long, and a longer stall leaves a gap. */
const LEAD_SECONDS = 0.4;
/** The samples are written in pieces of this length. */
const PIECE_BYTES = BYTES_PER_SECOND / 50;
/** ffplay ends without waiting for the device to play its last buffer, so silence follows the sound. */
const TAIL_BYTES = BYTES_PER_SECOND / 5;
/** The start of one of ffplay's status lines, which is the time that it is playing. */
const STATUS = /(-?\d+\.\d+) +M-A:/g;

/**
 * The header of a Sun AU stream of 16-bit samples, of unknown length. Raw samples would need options whose names differ
 * between versions of ffplay.
 */
function streamHeader(): Uint8Array {
  const fields = [0x2e736e64, 32, 0xffffffff, 3, RATE, CHANNELS, 0, 0];
  const view = new DataView(new ArrayBuffer(fields.length * 4));
  for (const [index, field] of fields.entries()) view.setUint32(index * 4, field);
  return new Uint8Array(view.buffer);
}

function atVolume(samples: Uint8Array, volume: number): Uint8Array {
  const view = new DataView(samples.buffer, samples.byteOffset, samples.length);
  for (let at = 0; at < samples.length; at += 2) view.setInt16(at, Math.round(view.getInt16(at) * volume));
  return samples;
}

/** Regroups a stream into pieces of whole samples. The last is filled up with silence. */
async function* inPieces(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let piece = new Uint8Array(PIECE_BYTES);
  let filled = 0;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      const part = chunk.subarray(at, at + PIECE_BYTES - filled);
      piece.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < PIECE_BYTES) continue;
      yield piece;
      [piece, filled] = [new Uint8Array(PIECE_BYTES), 0];
    }
  }
  if (filled > 0) yield piece;
}

class FfmpegPlayback implements Playback {
  private readonly player: Tool;
  private readonly decoder: Tool;
  /** The seconds of sound that ffplay has been given. */
  private written = 0;
  /** The last time that ffplay reported, and when it did. */
  private heard: { readonly seconds: number; readonly at: number } | undefined;
  private wake: (() => void) | undefined;
  /** Whether ffplay has run at all. */
  private hasLogged = false;
  private isStopped = false;

  constructor(
    tools: Tools,
    input: string[],
    private readonly from: number,
    private volume: number,
    private readonly events: PlaybackEvents,
    private readonly now: () => number,
  ) {
    const options = "-nodisp -autoexit -stats -probesize 32 -analyzeduration 0 -f au -i pipe:0";
    this.player = tools.run("ffplay", options.split(" "), (log) => this.readStatus(log));
    this.player.write(streamHeader());
    // The filter adds silence where the sound starts after the picture or has a hole, which keeps the two in sync.
    const output = `-map 0:a:0 -af aresample=${RATE}:async=1:first_pts=0 -ac ${CHANNELS} -f s16be -`;
    this.decoder = tools.run("ffmpeg", ["-nostdin", ...input, ...output.split(" ")]);
    this.feed().catch((cause) => this.finish(cause));
    this.watchPlayer().catch((cause) => this.finish(cause));
  }

  position(): number {
    const { heard } = this;
    return this.from + (heard ? Math.min(this.written, heard.seconds + (this.now() - heard.at) / 1000) : 0);
  }

  setVolume(volume: number): void {
    this.volume = volume;
  }

  stop(): void {
    this.isStopped = true;
    this.player.stop();
    this.decoder.stop();
    this.wake?.();
  }

  private async feed(): Promise<void> {
    for await (const piece of inPieces(this.decoder.output)) {
      while (!this.isStopped && this.written > (this.heard?.seconds ?? 0) + LEAD_SECONDS) {
        await new Promise<void>((resolve) => (this.wake = resolve));
      }
      if (this.isStopped) return;
      this.write(atVolume(piece, this.volume));
    }
    const failure = await this.decoder.failure;
    if (failure) throw failure;
    this.write(new Uint8Array(TAIL_BYTES));
    this.player.endInput();
  }

  private async watchPlayer(): Promise<void> {
    // ffplay prints a line break as it leaves, and a tool has not ended until its output has been read.
    for await (const _ of this.player.output);
    const failure = await this.player.failure;
    // What it says where it cannot open a device is misleading, and it may even end as though it had succeeded.
    this.finish(this.hasLogged && !this.heard ? "there is no audio device" : failure);
  }

  private write(samples: Uint8Array): void {
    this.written += samples.length / BYTES_PER_SECOND;
    this.player.write(samples);
  }

  private readStatus(log: string): void {
    this.hasLogged = true;
    const seconds = Array.from(log.matchAll(STATUS)).at(-1)?.[1];
    if (seconds === undefined || this.isStopped) return;
    const isFirst = !this.heard;
    this.heard = { seconds: Math.max(0, Number(seconds)), at: this.now() };
    this.wake?.();
    if (isFirst) this.events.started();
  }

  private finish(cause: unknown): void {
    if (this.isStopped) return;
    this.stop();
    if (cause) this.events.failed(cause);
    else this.events.ended();
  }
}

/** `now` gives the time in milliseconds. */
export async function openFfmpegTrack(tools: Tools, src: string, onClose: OnClose, now: () => number): Promise<Track> {
  const input = await tools.inputOf(src);
  const { stream, duration } = await tools.probe(input, "a:0", onClose);
  if (!stream) throw new Error("it holds no sound");
  // A live stream has no past to seek in, and goes on from the present.
  const isLive = duration === Infinity && /^https?:/i.test(src);
  return {
    duration,
    play(from, volume, events) {
      const seek = from > 0 && !isLive ? ["-ss", from.toFixed(4)] : [];
      return new FfmpegPlayback(tools, [...seek, ...input], from, volume, events, now);
    },
  };
}
