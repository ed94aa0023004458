import { type Command, command } from "./command.js";
import { SERVE_FLAGS } from "./serve-flags.js";

const CREATE_FLAGS = {
  template: {
    short: "t",
    value: "NAME",
    about: "app, prompts or dashboard. Without it, a terminal asks, and a script gets app",
  },
} as const;

export const SNAPSHOT_FLAGS = {
  output: { short: "o", value: "FILE", about: "A .png, .svg or .txt file. Without it, the text is printed" },
  size: { value: "COLSxROWS", about: "80x24 by default" },
  keys: { value: "CHORDS", about: 'Keys to press first, separated by spaces: "tab enter"' },
  look: { value: "LOOK", about: "rich, or terminal for the cells that a terminal shows" },
  scale: { value: "N", about: "How much to enlarge an image. At 1, a cell is 9x18 pixels" },
  light: { about: "Draw on a light background" },
} as const;

export const BUILD_FLAGS = {
  web: { about: "Make a static site. This is the default" },
  node: { about: "Make one JavaScript file for Node" },
  inline: { needs: "node", about: "With --node, run under the shell's history" },
  output: { short: "o", value: "PATH", about: "The site's folder or the file. dist/web or dist/NAME.mjs by default" },
} as const;

export const DEV_FLAGS = {
  web: { about: "Show it in a browser" },
  port: { value: "N", needs: "web", about: "With --web, 8080 by default" },
} as const;

export const COMMANDS: Record<string, Command> = {
  create: command(
    "Start a project with an app, a test and scripts",
    "DIR",
    CREATE_FLAGS,
    async (folder, { template }) => (await import("./create/create.js")).create(folder, template),
  ),
  run: command(
    "Run an app in this terminal",
    "FILE",
    { inline: { about: "Run under the shell's history, and stay there" } },
    async (file, { inline }) => (await import("./run.js")).runFile(file, inline),
  ),
  dev: command("Run an app, reload it on each save, and inspect it with F12", "FILE", DEV_FLAGS, async (file, flags) =>
    (await import("./dev/dev.js")).dev(file, flags),
  ),
  serve: command("Serve an app over SSH, to browsers, or both", "FILE", SERVE_FLAGS, async (file, flags) =>
    (await import("./serve.js")).serve(file, flags),
  ),
  snapshot: command("Save a picture of an app", "FILE", SNAPSHOT_FLAGS, async (file, flags) =>
    (await import("./snapshot.js")).snapshot(file, flags),
  ),
  build: command("Bundle an app as a static site or as one file for Node", "FILE", BUILD_FLAGS, async (file, flags) =>
    (await import("./build/build.js")).build(file, flags),
  ),
  demo: command("Show a dashboard of this machine", undefined, {}, async () => {
    await import(new URL("./cli-demo.js", import.meta.url).href);
  }),
  doctor: command("Show what this terminal supports and which optional packages are present", undefined, {}, async () =>
    (await import("./doctor.js")).doctor(),
  ),
};
