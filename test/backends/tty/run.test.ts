import { expect, test } from "vitest";
import { runInPty } from "../../support/program.js";

test("the counter answers keys and clicks, follows a resize, and leaves the terminal as it was", async () => {
  const session = runInPty(`import "./examples/counter/main.tsx"`, { columns: 30, rows: 8 });
  await session.shows("Count: 0");
  session.send("\r \x1b[<0;4;5M\x1b[<0;4;5m");
  await session.shows("Count: 3");
  session.resize(16, 8);
  await session.shows("│ Count: 3     │");
  session.send("\x03");
  expect(await session.exited).toMatchObject({ exitCode: 0 });
  const { buffer, modes } = session.emulator.terminal;
  expect(buffer.active.type).toBe("normal");
  expect(modes).toMatchObject({ bracketedPasteMode: false, mouseTrackingMode: "none", wraparoundMode: true });
});

test("the dashboard shows this machine", async () => {
  const session = runInPty(`import "./examples/dashboard/main.tsx"`, { columns: 100, rows: 30 });
  await session.shows(/Memory[\s\S]*[MG]iB[\s\S]*cpu0/);
  session.send("p");
  await session.shows("Resume");
  session.send("q");
  expect(await session.exited).toMatchObject({ exitCode: 0 });
});
