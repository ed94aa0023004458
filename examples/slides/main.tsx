import { parseArgs } from "node:util";
import { run } from "triptych-ui/tty";
import Talk from "./app.js";
import { openDeck } from "./file.js";
import { Slides } from "./slides.js";

const USAGE = `Usage: npm run example slides -- [--encoding NAME] [FILE]

Presents a Markdown file, whose slides are parted by lines of ---. Without one, it shows a talk of its own.`;

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { encoding: { type: "string" }, help: { type: "boolean", short: "h" } },
  });
  if (positionals.length > 1) throw new Error(USAGE);
  if (values.help) console.log(USAGE);
  else {
    const opened = positionals[0] === undefined ? undefined : openDeck(positionals[0], values.encoding);
    await run(() => (opened ? <Slides {...opened} /> : <Talk />));
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
