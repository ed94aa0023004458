import type { IncomingMessage, Server } from "node:http";
import type { Bitmap, Component, Renderer } from "triptych-ui";
import { checkCells, checkPixels, type ShownCells } from "triptych-ui/backend";
import * as blessed from "triptych-ui/blessed";
import * as tty from "triptych-ui/tty";
import { type AttachedApp, type AttachOptions, attach } from "triptych-ui/web";
import * as webgl from "triptych-ui/webgl";
import { typeOf, typeTest } from "./type-test.js";

declare const App: Component;
declare const NeedsProps: Component<{ name: string }>;
declare const server: Server;
declare const renderer: Renderer & { cells: ShownCells; pixels: Bitmap };

typeTest("tty run", async () => {
  typeOf(await tty.run(App)).is<unknown>();
  typeOf(await tty.run<number>(App)).is<number | undefined>();
  // @ts-expect-error Nothing would give it its props.
  tty.run(NeedsProps);
});

typeTest("webgl run", () => {
  // @ts-expect-error It needs a place in the page.
  webgl.run(App, {});
  return (options: webgl.RunOptions) => typeOf(webgl.run<number>(App, options)).is<Promise<number | undefined>>();
});

typeTest("blessed run", () => {
  // @ts-expect-error It needs a place in a blessed screen.
  blessed.run(App, {});
  return (options: blessed.RunOptions) => typeOf(blessed.run<number>(App, options)).is<Promise<number | undefined>>();
});

typeTest("web attach", async () => {
  typeOf(await attach(App, { server, path: "/app", auth: "none" })).is<AttachedApp<IncomingMessage>>();
  // @ts-expect-error The server has its own port.
  attach(App, { server, path: "/app", auth: "none", port: 80 });
  return (options: AttachOptions<{ user: string }>) =>
    typeOf(attach(App, options)).is<Promise<AttachedApp<{ user: string }>>>();
});

typeTest("backend checkCells", async () => {
  const create = () => renderer;
  typeOf(await checkCells(create, (tested) => tested.cells)).is<string[]>();
  // @ts-expect-error It reads cells.
  checkCells(create, (tested) => tested.pixels);
});

typeTest("backend checkPixels", async () => {
  const create = async () => renderer;
  typeOf(await checkPixels(create, (tested) => tested.pixels)).is<string[]>();
  // @ts-expect-error It reads pixels.
  checkPixels(create, (tested) => tested.cells);
});
