// Loads MathJax, which is an optional peer. Every name is a literal, so that a bundler takes the package where it is
// installed. Every import is awaited inside a `try`, so that a bundler lets it pass where it is not.

import type { Formula } from "./parse.js";
import type { SvgNode } from "./svg.js";

/** Typesets a formula. It throws an error with a `retry` promise while a part of the font is on its way. */
export type Typesetter = (formula: Formula) => SvgNode;

/** The rarer parts of the font. The other alphabets are megabytes, and a formula with them is shown as characters. */
async function loadFontPart(name: string): Promise<unknown> {
  try {
    switch (name) {
      case "accents":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/accents.js");
      case "arrows":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/arrows.js");
      case "calligraphic":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/calligraphic.js");
      case "double-struck":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/double-struck.js");
      case "fraktur":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/fraktur.js");
      case "latin":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/latin.js");
      case "latin-i":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/latin-i.js");
      case "marrows":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/marrows.js");
      case "math":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/math.js");
      case "monospace":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/monospace.js");
      case "mshapes":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/mshapes.js");
      case "sans-serif":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/sans-serif.js");
      case "script":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/script.js");
      case "shapes":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/shapes.js");
      case "symbols":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/symbols.js");
      case "variants":
        return await import("@mathjax/mathjax-newcm-font/js/svg/dynamic/variants.js");
    }
  } catch (cause) {
    throw new Error(`The part "${name}" of MathJax's font cannot be loaded.`, { cause });
  }
  throw new Error(`The part "${name}" of MathJax's font is not used.`);
}

const PACKAGES = ["base", "ams", "newcommand", "boldsymbol", "braket", "cancel", "color", "html", "mathtools"];

/** MathJax puts a tag at the edge of the page. There is none here, so it follows the formula. */
const TAG = { "\\tag": "\\qquad\\text{(#1)}" };

/** A macro of ours, in TeX. It has as many arguments as the highest `#n` in it. */
function definitionOf([name, body]: [string, string]): string {
  const count = Math.max(0, ...Array.from(body.matchAll(/(?<!\\)#([1-9])/g), ([, digit]) => Number(digit)));
  return `\\def${name}${"#1#2#3#4#5#6#7#8#9".slice(0, count * 2)}{${body}}`;
}

/** It rejects with the command to install MathJax if that is missing. */
export async function loadMathJax(): Promise<Typesetter> {
  try {
    const { TeX } = await import("@mathjax/src/js/input/tex.js");
    const { SVG } = await import("@mathjax/src/js/output/svg.js");
    const { liteAdaptor } = await import("@mathjax/src/js/adaptors/liteAdaptor.js");
    const { HTMLHandler } = await import("@mathjax/src/js/handlers/html/HTMLHandler.js");
    await import("@mathjax/src/js/input/tex/ams/AmsConfiguration.js");
    await import("@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js");
    await import("@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js");
    await import("@mathjax/src/js/input/tex/braket/BraketConfiguration.js");
    await import("@mathjax/src/js/input/tex/cancel/CancelConfiguration.js");
    await import("@mathjax/src/js/input/tex/color/ColorConfiguration.js");
    await import("@mathjax/src/js/input/tex/html/HtmlConfiguration.js");
    await import("@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js");

    // The handler and the font's loader are our own, so an app that also uses MathJax finds its settings untouched.
    const handler = new HTMLHandler(liteAdaptor());
    const output = new SVG({ fontCache: "none", linebreaks: { inline: false } });
    const { font } = output;
    Object.assign(font, {
      loadDynamicFile: (part: { file: string; setup(font: unknown): void }) =>
        loadFontPart(part.file).then(() => part.setup(font)),
    });
    const formatError = (_: unknown, error: unknown): never => {
      throw error;
    };
    return ({ source, display, macros }) => {
      // An input keeps the macros, colours and labels that it has seen, so each formula gets a new one.
      const input = new TeX({ packages: PACKAGES, maxBuffer: 50_000, formatError });
      const preamble = Object.entries({ ...(!source.includes("\\tag*") && TAG), ...macros })
        .map(definitionOf)
        .join("");
      const page = handler.create("", { InputJax: input, OutputJax: output });
      return (page.convert(preamble + source, { display }) as SvgNode).children?.[0] as SvgNode;
    };
  } catch (cause) {
    throw new Error("Outlines of TeX need the package @mathjax/src. Install it with: npm install @mathjax/src", {
      cause,
    });
  }
}
