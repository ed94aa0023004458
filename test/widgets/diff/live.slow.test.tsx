import { build } from "esbuild";
import fc from "fast-check";
import { Diff, signal } from "triptych-ui";
import { render } from "triptych-ui/testing";
import { expect, test } from "vitest";
import { ROOT } from "../../../scripts/entries.js";

const anyLine = fc.constantFrom(
  ...["diff --git a/x.js b/x.js", "diff --cc y", "--- a/x.js", "+++ b/x.js", "rename to z", "Binary files differ"],
  ...["@@ -1,9 +1,9 @@", "@@ -0,0 +1 @@", "@@@ -1,2 -1,2 +1,3 @@@", "\\ No newline", "", "text", "\x1b[1m+a\x1b[m"],
  ...[" a\n a\n a\n a\n a\n a", "-a b\r", "+a\t字", "++a", " -a", `+${"a👍🏽".repeat(210)}`],
);
const anyText = fc.option(
  fc.array(anyLine, { maxLength: 25, size: "max" }).map((lines) => lines.join("\n")),
  { nil: undefined },
);
const anyStep = fc.oneof(
  fc.tuple(fc.constantFrom("patch", "patch", "before", "after"), anyText),
  fc.tuple(fc.constant("mode"), fc.constantFrom("unified", "split", "auto", undefined)),
  fc.tuple(fc.constantFrom("context", "tabSize"), fc.constantFrom(0, -1, 1.5, Number.NaN, Infinity, undefined)),
  fc.tuple(fc.constantFrom("wrap", "lineNumbers"), fc.boolean()),
  fc.tuple(fc.constant("search"), fc.constantFrom("", "a", "(", "字")),
  fc.constantFrom("]", "[", "}", "{", "n", "N", "/", "a", "enter", "escape", "down", "end", "right", "pageup"),
);

test("any change of any prop between any keys leaves a diff that shows what it was last given", async () => {
  const holds = async (patch, steps) => {
    const props = {
      patch,
      before: "",
      after: "",
      mode: "split",
      context: 1,
      tabSize: 4,
      wrap: true,
      lineNumbers: true,
      search: "",
    };
    const signals = Object.fromEntries(Object.entries(props).map(([name, value]) => [name, signal(value)]));
    const ui = await render(() => <Diff autoFocus flex={1} {...signals} />, { columns: 40, rows: 8 });
    for (const step of steps) {
      if (typeof step === "string") ui.press(step);
      else signals[step[0]].value = step[1];
    }
    signals.wrap.value = true;
    signals.patch.value = "--- last\n+++ last\n@@ -1 +1 @@\n-old\n+new";
    await ui.idle();
    expect(ui.text()).toMatch(/last.*- old.*\+ new/s);
    ui.dispose();
  };
  const numRuns = Number(process.env.TRIPTYCH_RUNS ?? 40);
  await fc.assert(fc.asyncProperty(anyText, fc.array(anyStep, { maxLength: 25, size: "max" }), holds), {
    seed: 2,
    numRuns,
  });
});

test("an app without a diff bundles none of it, and one with a diff imports the library on use", async () => {
  const outputsOf = async (entry, splitting) => {
    const options = { absWorkingDir: ROOT, bundle: true, format: "esm", platform: "node", outdir: "out" } as const;
    return Object.values(
      (await build({ ...options, entryPoints: [entry], splitting, write: false, metafile: true })).metafile.outputs,
    );
  };
  const has = (pattern) => (output) => Object.keys(output.inputs).some((name) => pattern.test(name));
  expect((await outputsOf("examples/counter/main.tsx", false)).filter(has(/\/diff\//))).toEqual([]);
  const chunks = (await outputsOf("examples/git/main.tsx", true)).filter(has(/node_modules\/diff\//));
  expect(chunks.map(({ entryPoint }) => entryPoint)).toEqual([expect.stringMatching(/diff\/array\.js$/)]);
});
