import type { Context2D, CreateContext } from "../../contract/pixels.js";
import { importPeer } from "../../platform/peer.js";

/** The packages that can draw, in order of preference. */
const NAMES = ["@napi-rs/canvas", "canvas"] as const;

export type CanvasName = (typeof NAMES)[number];

/** All that is used of a canvas package. */
export interface CanvasPackage {
  readonly createContext: CreateContext;
  /** Gives a font file to the package's text engine, and returns the family name to ask for it by. */
  register(path: string): string;
}

interface CanvasModule {
  createCanvas(width: number, height: number): { getContext(kind: "2d"): Context2D };
  GlobalFonts?: { registerFromPath(path: string, family: string): unknown };
  registerFont?(path: string, face: { family: string }): void;
}

let families = 0;

function adapt(name: CanvasName, { createCanvas, GlobalFonts, registerFont }: CanvasModule): CanvasPackage {
  return {
    createContext: (width, height) => createCanvas(width, height).getContext("2d"),
    register(path) {
      const family = `Triptych${++families}`;
      try {
        if (GlobalFonts && !GlobalFonts.registerFromPath(path, family)) throw new Error("It was refused.");
        registerFont?.(path, { family });
      } catch (cause) {
        throw new Error(`Cannot read the font ${path}: ${name} does not accept it.`, { cause });
      }
      return family;
    },
  };
}

/** Loads the package that is named, or else the first that is installed. */
export async function loadCanvas(wanted: CanvasName | undefined): Promise<CanvasPackage> {
  if (wanted !== undefined && !NAMES.includes(wanted)) {
    throw new TypeError(`canvas must be "${NAMES.join('" or "')}", not ${JSON.stringify(wanted)}.`);
  }
  const errors: unknown[] = [];
  for (const name of wanted ? [wanted] : NAMES) {
    try {
      return adapt(name, await importPeer<CanvasModule>(name, "Drawing an image"));
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}
