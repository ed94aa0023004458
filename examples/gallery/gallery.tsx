import type { Component } from "triptych-ui";
import { run } from "triptych-ui/webgl";

/** Loads each example's app, by name. `signal` aborts when the app is closed. */
export type Examples = Record<string, (signal: AbortSignal) => Promise<{ default: Component }>>;

const FONTS = [
  // Each of these covers only its own script. They come first because DejaVu has Arabic too, in a fixed width.
  ...["Noto Sans Arabic", "Noto Sans Devanagari", "Noto Sans Thai"],
  "DejaVu Sans Mono",
  ...["Apple Color Emoji", "Segoe UI Emoji", "Noto Color Emoji", "Noto Emoji"],
  ...["PingFang SC", "Microsoft YaHei", "Noto Sans CJK SC", "UnifontEX"],
];
const FONT_FAMILY = `${FONTS.map((name) => `"${name}"`).join(", ")}, monospace`;

async function pageDashboard(signal: AbortSignal): Promise<{ default: Component }> {
  const [{ Dashboard }, { page }] = await Promise.all([import("../dashboard/dashboard.js"), import("./page.js")]);
  return { default: () => <Dashboard source={page(signal)} /> };
}

/** Shows the example that the address names, such as `#counter`. */
export function startGallery(found: Examples): void {
  const examples: Examples = { dashboard: pageDashboard };
  for (const [name, load] of Object.entries(found)) examples[name] ??= load;
  const container = document.querySelector("main") as HTMLElement;
  const terminalLook = document.querySelector("#terminal-look") as HTMLInputElement;
  const links = Object.keys(examples).map((name) =>
    Object.assign(document.createElement("a"), { href: `#${name}`, textContent: name }),
  );
  let showing = new AbortController();

  const offerRestart = (message: string): void => {
    const button = Object.assign(document.createElement("button"), { textContent: "Run it again", onclick: show });
    const note = document.createElement("p");
    note.append(message, button);
    container.replaceChildren(note);
    button.focus();
  };

  async function show(): Promise<void> {
    showing.abort();
    const mine = new AbortController();
    showing = mine;
    const { signal } = mine;
    const [name, load] = Object.entries(examples).find(([each]) => location.hash === `#${each}`) ?? [
      "dashboard",
      pageDashboard,
    ];
    for (const link of links) link.ariaCurrent = link.textContent === name ? "page" : null;
    document.title = `${name} · Triptych`;
    container.replaceChildren();
    let ending = "The example has ended.";
    try {
      const look = terminalLook.checked ? "terminal" : "rich";
      await run((await load(signal)).default, { container, look, fontFamily: FONT_FAMILY, autoFocus: true, signal });
    } catch (error) {
      console.error(error);
      ending = `The example failed.\n${error}`;
    }
    if (!signal.aborted) offerRestart(ending);
    mine.abort();
  }

  document.querySelector("nav")?.append(...links);
  addEventListener("hashchange", show);
  terminalLook.addEventListener("change", show);
  void show();
}
