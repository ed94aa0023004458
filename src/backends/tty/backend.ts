import { CellGrid, drawCells, plainLine } from "../../contract/common.js";
import type { Backend, Frame, Services } from "../../core.js";
import { nodeMedia } from "../../platform/media/node-media.js";
import { isBasic, isSet } from "./capabilities.js";
import type { ImageHost } from "./images/index.js";
import { styledLines } from "./output/lines.js";
import { plainLines } from "./output/plain.js";
import { prepareForReordering } from "./output/reordering.js";
import { drawShades } from "./output/shades.js";
import { copyWithTools } from "./process/clipboard.js";
import type { Session } from "./session.js";
import { clean } from "./spoken.js";
import { FENCE } from "./terminal.js";

/** In UTF-16 code units. No title bar shows more. */
const LONGEST_TITLE = 1024;
/** A CI service keeps every frame in its log, so few are drawn there. */
const CI_FPS = 2;

/** What a terminal can do for an app. */
function servicesOf({ terminal, output, host, env, isTerminal, movesCursor }: Session): Services {
  const services: Services = { media: nodeMedia, drawsOnlyCells: true, isLocal: host !== undefined };
  const send = (kind: string, bytes: string): void => output.whenReady(kind, () => output.write(bytes));
  if (host) services.suspend = (work) => host.suspend(work);
  if (isTerminal) services.bell = () => send("bell", "\x07");
  if (!movesCursor || isBasic(env)) return services;
  services.setTitle = (text) => {
    const title = plainLine(text).slice(0, LONGEST_TITLE);
    output.whenReady("title", () => terminal.set({ title }));
  };
  services.copy = (text) => {
    send("copy", `\x1b]52;c;${Buffer.from(text).toString("base64")}\x07`);
    if (host) copyWithTools(text, env);
  };
  return services;
}

function linesOf({ capabilities, probe, spoken, movesCursor }: Session, frame: Frame): string[] {
  const grid = new CellGrid(frame.size);
  grid.palette = probe.colors.palette;
  drawCells(grid, frame, capabilities.colors === "none" ? drawShades : undefined);
  if (spoken) return grid.lines().map(clean).filter(Boolean);
  if (!movesCursor) return plainLines(grid, capabilities);
  prepareForReordering(grid, frame, capabilities.reordering);
  return styledLines(grid, capabilities, true);
}

function print(session: Session, frame: Frame, add = (lines: string[]) => session.backlog.addLines(lines)): void {
  add(linesOf(session, frame));
  session.backlogChanged();
}

/** A session as its app sees it. */
export const backendOf = (session: Session): Backend => ({
  renderer: session.display,
  size: session.size,
  fit: session.options.mode === "inline" ? "content" : "screen",
  maxFps: session.options.maxFps ?? (session.movesCursor && isSet(session.env.CI) ? CI_FPS : undefined),
  services: servicesOf(session),
  legibleColors: session.probe.colors.adapts,
  onStart(app) {
    session.app = app;
  },
  onInterrupt: () => session.interrupt(),
  onUnusedInput: (inputs) => session.keepForNextApp(inputs),
  environment: {
    scheme: session.probe.scheme,
    color: session.capabilities.colors !== "none",
    ascii: !session.capabilities.unicode,
    reducedMotion: session.spoken || isSet(session.env.TRIPTYCH_REDUCED_MOTION ?? session.env.CI),
    interactive: session.showsFrames && session.terminal.reader.reading,
  },
  print: (frame) => print(session, frame),
  holdPrint() {
    const fill = session.backlog.reserve();
    return (frame) => print(session, frame, fill);
  },
});

/** A session as the code for images sees it. */
export const imageHostOf = (session: Session): ImageHost => ({
  env: session.env,
  capabilities: session.capabilities,
  size: () => session.size,
  write: (text) => session.canAsk && session.terminal.write(text.replace(FENCE, () => session.terminal.fence())),
  repaint: () => session.app.repaint(),
});
