import { statSync } from "node:fs";
import { join } from "node:path";
import { Box } from "triptych-ui";
import { Terminal } from "triptych-ui/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { allowSpawnHelper, launchOf } from "../../src/terminal-widget/launch.js";
import { ssh, sshServer } from "../serve/support.js";
import { show } from "../support/draw.js";
import { folderOf } from "../testing/folder.js";

const report = (name, props) => (
  <Terminal command="sh" args={["-c", `echo "${name} [$DATABASE_URL] [$GIVEN] [\${PATH:+path}]"`]} {...props} />
);

test("a served program gets none of the server's variables but the essential, and a local one gets all", async () => {
  vi.stubEnv("DATABASE_URL", "hidden");
  onTestFinished(() => void vi.unstubAllEnvs());
  const App = () => (
    <Box height="100%">
      {report("plain", { env: { GIVEN: "yes" } })}
      {report("all", { inheritEnv: true })}
      {report("few", { inheritEnv: false })}
    </Box>
  );
  const client = ssh(await sshServer({}, App));
  await client.shows("plain [] [yes] [path]");
  await client.shows("all [hidden] [] [path]");

  const ui = await show(<App />, 40, 12);
  onTestFinished(() => ui.dispose());
  await ui.waitFor(() => expect(ui.text()).toMatch(/plain \[hidden\] \[yes\].*few \[\] \[\] \[path\]/s), {
    timeout: 30_000,
  });
});

const FILES = [
  "C:\\Windows\\cmd.exe",
  "C:\\Program Files\\nodejs\\node.exe",
  "C:\\Program Files\\nodejs\\npm",
  "C:\\Program Files\\nodejs\\npm.cmd",
  "D:\\bin\\node.exe",
];
const WINDOWS = {
  platform: "win32",
  isRunnable: (path) => FILES.includes(path) || (path.endsWith("planted.exe") && !path.includes(":")),
};
const OWN = {
  Path: ';C:\\Windows;"C:\\Program Files\\nodejs"',
  COMSPEC: "C:\\Windows\\cmd.exe",
  SystemRoot: "C:\\Windows",
  Token: "x",
};
const onWindows = (program) => launchOf(program, OWN, WINDOWS);

test("as on Windows, a command is found without its extension, and never in the working folder", () => {
  expect([undefined, "node", "D:/bin/node"].map((command) => onWindows({ command }).file)).toEqual([
    FILES[0],
    FILES[1],
    FILES[4],
  ]);
  expect(() => onWindows({ command: "planted" })).toThrow('cannot run "planted": there is no such program');
});

test("as on Windows, the names of variables have no case", () => {
  const { file, env } = onWindows({ command: "node", env: { PATH: "D:\\bin", TOKEN: undefined } });
  expect(file).toBe("D:\\bin\\node.exe");
  expect(Object.keys(env)).toEqual(["PATH", "COMSPEC", "SystemRoot", "TERM", "COLORTERM"]);
  expect(Object.keys(onWindows({ inheritEnv: false }).env)).toEqual([
    "Path",
    "COMSPEC",
    "SystemRoot",
    "TERM",
    "COLORTERM",
  ]);
});

const npmWith = (words) => `/d /v:off /e:on /s /c ""${FILES[3]}" ${words}"`;

test.each([
  ["--tag=next", "--tag=next"],
  ["", '""'],
  ["my script", '"my script"'],
  ["a&b", '"a&b"'],
  ["react@^18", '"react@^18"'],
  ['"&echo no', '"""&echo no"'],
  ["%OS%", '"%%cd:~,%OS%%cd:~,%"'],
  ["C:\\my files\\", '"C:\\my files\\\\"'],
  ['a\\"b', '"a\\\\""b"'],
])("as on Windows, %j reaches a batch file as text", (given, written) => {
  expect(onWindows({ command: "npm", args: [given] })).toMatchObject({
    file: "C:\\Windows\\System32\\cmd.exe",
    args: npmWith(written),
  });
  expect(onWindows({ command: "node", args: [given] })).toMatchObject({ file: FILES[1], args: [given] });
});

test("as on Windows, a line break reaches a batch file as a space, with a warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(onWindows({ command: "npm", args: ["a\r\nb"] }).args).toBe(npmWith('"a b"'));
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("line break"));
});

test("as on macOS, node-pty's helper is given permission to run", () => {
  const helper = "prebuilds/darwin-arm64/spawn-helper";
  const folder = folderOf({ [helper]: "" });
  const runs = () => (statSync(join(folder, helper)).mode & 0o111) === 0o111;
  allowSpawnHelper(folder, "x64");
  expect(runs()).toBe(false);
  allowSpawnHelper(folder, "arm64");
  expect(runs()).toBe(true);
});
