import { parseArgs } from "node:util";
import Papa from "papaparse";
import { run } from "triptych-ui/tty";
import SampleData from "./app.js";
import { Csv, type CsvOptions } from "./csv.js";
import type { DateOrder } from "./dates.js";
import { DataEditor } from "./editor.js";
import { EncodedText } from "./encoding.js";
import { openFile } from "./file.js";
import { Sheet } from "./sheet.js";

const USAGE = `Usage: npm run example data -- [options] [FILE]

Shows and edits a CSV file, or a sample. Into a pipe, it writes the rows as UTF-8 with commas.

  -e, --encoding NAME   such as windows-1250 or shift_jis, in place of the guess
  -d, --delimiter CHAR  such as ";" or tab, in place of the guess
      --header LINE     the line that has the titles, or 0 for none, in place of the guess
      --dates ORDER     dmy or mdy, for a column whose dates can be read both ways
  -f, --filter QUERY    start with this filter`;

async function open(path: string, options: CsvOptions & { encoding?: string; dates?: DateOrder }): Promise<Sheet> {
  try {
    const { bytes, storage } = await openFile(path);
    return new Sheet(new Csv(new EncodedText(bytes, options.encoding), options), storage, options.dates);
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`);
  }
}

function print({ csv, shown, storage, unclearDates }: Sheet): void {
  const { encoding, isGuess } = csv.source;
  if (isGuess) console.error(`${storage.name}: read as ${encoding}. If that is wrong, name its --encoding.`);
  if (unclearDates) console.error(`${storage.name}: ${unclearDates}`);
  const rows = shown.value.map(({ cells }) => csv.titles.map((_, at) => cells[at] ?? ""));
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  process.stdout.write(`${Papa.unparse([[...csv.titles], ...rows], { newline: "\n" })}\n`);
}

async function main(): Promise<unknown> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      encoding: { type: "string", short: "e" },
      delimiter: { type: "string", short: "d" },
      header: { type: "string" },
      dates: { type: "string" },
      filter: { type: "string", short: "f" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) return console.log(USAGE);
  const [path, ...others] = positionals;
  if (others.length > 0) throw new Error(USAGE);
  if (path === undefined) return run(SampleData);
  if (!/^\d+$/.test(values.header ?? "0")) throw new Error(`--header takes a line number, not "${values.header}".`);
  const delimiter = values.delimiter?.replace(/^(tab|\\t)$/, "\t");
  if (!/^[^"\r\n]$/.test(delimiter ?? ",")) throw new Error(`--delimiter takes one character, not "${delimiter}".`);
  const { dates } = values;
  if (dates !== undefined && dates !== "dmy" && dates !== "mdy")
    throw new Error(`--dates takes dmy or mdy, not "${dates}".`);

  const header = values.header === undefined ? undefined : Number(values.header);
  if (process.stdout.isTTY) console.error(`Reading ${path}…`);
  const sheet = await open(path, { encoding: values.encoding, delimiter, header, dates });
  sheet.query.value = values.filter ?? "";
  return process.stdout.isTTY ? run(() => <DataEditor sheet={sheet} />) : print(sheet);
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
