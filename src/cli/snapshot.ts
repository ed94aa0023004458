import { extname } from "node:path";
import { parseChord } from "../events/chord.js";
import { render } from "../testing/index.js";
import type { Flags } from "./command.js";
import type { SNAPSHOT_FLAGS } from "./commands.js";
import { Failure } from "./failure.js";
import { loadApp } from "./load/load-app.js";
import { writeOutput } from "./output.js";

function checkedChords(keys: string): string[] {
  try {
    return (keys.match(/\S+/g) ?? []).map((chord) => parseChord(chord).key);
  } catch (error) {
    throw new Failure((error as Error).message, 2);
  }
}

export async function snapshot(file: string, flags: Flags<typeof SNAPSHOT_FLAGS>): Promise<void> {
  const { output, size = "80x24", keys = "", look = "rich", light } = flags;
  const [, columns, rows] = /^([1-9]\d{0,3})[x×]([1-9]\d{0,3})$/i.exec(size)?.map(Number) ?? [];
  const kind = output === undefined ? ".txt" : extname(output).toLowerCase();
  const scale = Number(flags.scale ?? 1);
  const chords = checkedChords(keys);
  if (!columns) throw new Failure(`--size takes columns and rows, such as 100x30, not "${size}".`, 2);
  if (![".png", ".svg", ".txt"].includes(kind))
    throw new Failure(`The output must end in .png, .svg or .txt, not "${output}".`, 2);
  if (look !== "rich" && look !== "terminal") throw new Failure(`--look takes rich or terminal, not "${look}".`, 2);
  if (!(scale > 0)) throw new Failure(`--scale takes a number above 0, not "${flags.scale}".`, 2);

  const ui = await render(await loadApp(file), { columns, rows, scheme: light ? "light" : "dark" });
  for (const chord of chords) ui.press(chord);
  // An app that is still waiting, as one with an open dialog is, is pictured as it stands. A real error comes again below.
  await ui.idle().catch(() => {});
  const content =
    kind === ".png" ? await ui.png({ look, scale }) : kind === ".svg" ? ui.svg({ look, scale }) : `${ui.text()}\n`;
  ui.dispose();
  if (output === undefined) process.stdout.write(content);
  else writeOutput(output, content);
}
