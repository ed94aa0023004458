import { accessSync, constants, statSync } from "node:fs";
import { parseArgs } from "node:util";
import { run } from "triptych-ui/tty";
import { Chat, type ChatProps } from "./chat.js";
import { sample } from "./sample.js";
import { fromCommand, fromFile } from "./sources.js";

const USAGE = `Usage: npm run example chat -- [--file FILE | [--history] COMMAND [ARGUMENT...]]

  COMMAND      runs for each message, with the message as its input; its output is the reply
  --history    gives the command the whole conversation
  --file FILE  answers every message with a Markdown file

With neither, the reply is a recording.`;

const options = {
  file: { type: "string" },
  history: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

function partner(args: string[]): ChatProps | undefined {
  // All that follows the command's name is the command's own.
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const split = tokens.find(({ kind }) => kind === "positional")?.index ?? args.length;
  const { file, history, help } = parseArgs({ args: args.slice(0, split), options }).values;
  const [command, ...rest] = args.slice(split);
  if (help) return undefined;
  if (command && file) throw new Error("Give --file or a command, not both.");
  if (command) return { name: command, respond: fromCommand(command, rest, history) };
  if (!file) return { name: "the recording", respond: sample };
  if (statSync(file).isDirectory()) throw new Error(`${file} is a folder. Name a file.`);
  accessSync(file, constants.R_OK);
  return { name: file, respond: fromFile(file) };
}

try {
  const props = partner(process.argv.slice(2));
  if (props) await run(() => <Chat {...props} inline />, { mode: "inline" });
  else console.log(USAGE);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
