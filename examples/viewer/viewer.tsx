import { Box, type Child, type Signal, useApp, useCommands, useKeys } from "triptych-ui";
import { Footer, TitleBar } from "./bars.js";
import { Body } from "./body.js";
import type { ViewedFile } from "./file.js";
import { type Prompt, Session } from "./session.js";

const toggle = (setting: Signal<boolean>) => (): void => {
  setting.value = !setting.value;
};

/** A pager for logs and other files. */
export function Viewer({ file, follow = false }: { file: ViewedFile; follow?: boolean }): Child {
  const app = useApp();
  const session = new Session(file, follow);
  const ask = (prompt: Prompt) => (): void => {
    session.prompt.value = prompt;
  };
  const scroll = (rows: number): void => session.scrollBy?.(rows);
  const page = (): number => Math.max(1, app.size.value.height - 3);
  useKeys({
    j: () => scroll(1),
    k: () => scroll(-1),
    space: () => scroll(page()),
    b: () => scroll(-page()),
    g: () => scroll(-Infinity),
    "shift+g": () => scroll(Infinity),
  });
  const noSearch = (): boolean => session.query.value === "";
  useCommands([
    { label: "Quit", keys: "q", run: () => app.exit() },
    { label: "Search", keys: "/", run: ask("search") },
    { label: "Next", keys: "n", disabled: noSearch, run: () => session.next(1) },
    { label: "Previous", keys: "N", disabled: noSearch, run: () => session.next(-1) },
    { label: "Clear", keys: "escape", disabled: noSearch, run: () => session.clear() },
    { label: "Filter", keys: "&", run: ask("filter") },
    { label: "Follow", keys: "f", disabled: file.ended, run: toggle(session.follow) },
    { label: "Preview", keys: "m", disabled: () => !session.canPreview, run: toggle(session.preview) },
    { label: "Wrap", keys: "w", run: toggle(session.wrap) },
    { label: "Line", keys: ":", run: ask("line") },
    { label: "Numbers", keys: "l", run: toggle(session.numbers) },
  ]);
  return (
    <Box flex={1} onKeyCapture={() => (session.notice.value = "")}>
      <TitleBar session={session} />
      <Body session={session} />
      <Footer session={session} />
    </Box>
  );
}
