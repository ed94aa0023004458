import { didYouMean } from "../text/suggest.js";
import { type Command, helpOf, parse, table } from "./command.js";
import { COMMANDS } from "./commands.js";
import { describeError } from "./errors.js";
import { Failure } from "./failure.js";
import { manifest } from "./own-package.js";

const usage = (): string => `Usage: triptych COMMAND [options]

${table(Object.entries(COMMANDS).map(([name, { operand = "", about }]) => [`${name} ${operand}`, about]))}

FILE is a module, such as app.tsx, whose default export is a component. Arguments after -- go to it.
Try triptych COMMAND --help, or triptych --version.`;

const commandNamed = (name: string): Command => {
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name] as Command;
  const [kind, known] = name.startsWith("-") ? ["option", ["--help", "--version"]] : ["command", Object.keys(COMMANDS)];
  throw new Failure(`There is no ${kind} "${name}".${didYouMean(name, known)} See triptych --help.`, 2);
};

async function main([name, ...args]: string[]): Promise<void> {
  const isHelp = (word: string | undefined): boolean => word === "--help" || word === "-h";
  if (name === undefined) {
    console.error(usage());
    process.exit(2);
  }
  if (name === "--version" || name === "-v") return console.log(manifest().version);
  if (name === "help" || isHelp(name)) return console.log(args[0] ? helpOf(args[0], commandNamed(args[0])) : usage());
  const command = commandNamed(name);
  if (isHelp(args.find((word) => isHelp(word) || word === "--"))) return console.log(helpOf(name, command));
  const { operand, flags, rest } = parse(name, command, args);
  // The app sees the arguments that it would if Node had run it.
  process.argv.splice(1, Infinity, operand, ...rest);
  await command.run(operand, flags as never);
}

/** Ends once what was written has gone out. The app's own timers and sockets must not hold a finished command open. */
function exit(status: number | string | undefined): void {
  process.stdout.write("", () => process.stderr.write("", () => process.exit(status)));
}

main(process.argv.slice(2)).then(
  () => exit(process.exitCode ?? undefined),
  (error: unknown) => {
    console.error(`triptych: ${error instanceof Error ? describeError(error) : String(error)}`);
    exit(error instanceof Failure ? error.status : 1);
  },
);
