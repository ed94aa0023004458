import { kebabCase } from "../../../style/names.js";
import { itemsOf } from "../../../style/split.js";
import { State } from "../../../style/state.js";
import { didYouMean } from "../../../text/suggest.js";

/** The places `step × n + first` among siblings, counted from 1. */
export interface Nth {
  readonly step: number;
  readonly first: number;
  readonly fromEnd: boolean;
}

export type Combinator = " " | ">" | "+" | "~";

/** What one view must be. Names are in lower case. */
export interface Compound {
  /** How it stands to the compound before it, if there is one. */
  readonly combinator: Combinator;
  type: string | undefined;
  readonly ids: string[];
  readonly classes: string[];
  /** Bits of `State`. */
  states: number;
  root: boolean;
  checked: boolean;
  readonly places: Nth[];
  readonly not: Compound[];
}

export interface Selector {
  /** From the outermost to the view that is styled. */
  readonly compounds: readonly Compound[];
  readonly specificity: number;
}

const ID = 2 ** 20;
const CLASS = 2 ** 10;

const NAME = String.raw`(?:[\w\u00a1-\u{10ffff}-]|\\.)+`;
const TOKEN = String.raw`\s*([>+~])\s*|(\s+)|([.#]?)(${NAME})|(\*)|:([\w-]+)(?:\(((?:[^()]|\([^()]*\))*)\))?|(.)`;

const statesByName = (): Map<string, number> =>
  new Map(Object.entries(State).map(([name, bit]) => [kebabCase(name), bit]));
const OTHERS = ["root", "checked", "not", "first-child", "last-child", "only-child", "nth-child", "nth-last-child"];

const compoundAfter = (combinator: Combinator): Compound => ({
  combinator,
  type: undefined,
  ids: [],
  classes: [],
  states: 0,
  root: false,
  checked: false,
  places: [],
  not: [],
});

function parseNth(source: string, fromEnd: boolean): Nth {
  const text = source
    .replace(/\s/g, "")
    .replace(/^odd$/, "2n+1")
    .replace(/^even$/, "2n");
  if (/^\+?\d+$/.test(text)) return { step: 0, first: Number(text), fromEnd };
  const [whole, sign, digits, first = "0"] = /^([+-]?)(\d*)n([+-]\d+)?$/.exec(text) ?? [];
  if (!whole) throw new Error(`"${source}" is not a place, such as 3, odd or 2n+1.`);
  return { step: Number(`${sign}${digits || 1}`), first: Number(first), fromEnd };
}

/** Adds a pseudo-class to a compound, and returns its specificity. */
function addPseudo(compound: Compound, name: string, inside: string | undefined): number {
  const states = statesByName();
  if (!states.has(name) && !OTHERS.includes(name) && name !== "scope") {
    const known = [...states.keys(), ...OTHERS].map((other) => `:${other}`);
    throw new Error(`":${name}" is not a pseudo-class here.${didYouMean(`:${name}`, known)}`);
  }
  if (/^(not|nth)/.test(name) !== (inside !== undefined)) {
    throw new Error(`":${name}" ${inside === undefined ? "needs something" : "takes nothing"} in brackets.`);
  }
  if (name === "not") {
    const options = itemsOf(inside as string).map(parseSelector);
    if (options.some(({ compounds }) => compounds.length > 1)) throw new Error('":not()" cannot hold a combinator.');
    compound.not.push(...options.flatMap(({ compounds }) => compounds));
    return Math.max(...options.map(({ specificity }) => specificity));
  }
  compound.states |= states.get(name) ?? 0;
  compound.root ||= name === "root" || name === "scope";
  compound.checked ||= name === "checked";
  if (/^(first|only)-/.test(name)) compound.places.push(parseNth("1", false));
  if (/^(last|only)-/.test(name)) compound.places.push(parseNth("1", true));
  if (inside !== undefined) compound.places.push(parseNth(inside, name === "nth-last-child"));
  return CLASS;
}

export function parseSelector(source: string): Selector {
  const compounds = [compoundAfter(" ")];
  let specificity = 0;
  let empty = true;
  for (const token of source.trim().toLowerCase().matchAll(new RegExp(TOKEN, "gsu"))) {
    const [text, combinator, space, sigil, escaped, star, pseudo, inside] = token;
    const compound = compounds.at(-1) as Compound;
    const name = escaped?.replace(/\\(.)/gsu, "$1");
    if ((combinator || space) && !empty) compounds.push(compoundAfter((combinator ?? " ") as Combinator));
    else if (pseudo) specificity += addPseudo(compound, pseudo, inside);
    else if (name && sigil) {
      (sigil === "#" ? compound.ids : compound.classes).push(name);
      specificity += sigil === "#" ? ID : CLASS;
    } else if ((name || star) && empty) {
      compound.type = name;
      specificity += name ? 1 : 0;
    } else {
      throw new Error(`"${text.trim()}" is out of place. A selector has types, .classes, #ids, :states and > + ~.`);
    }
    empty = Boolean(combinator || space);
  }
  if (empty) throw new Error("it ends without naming a view.");
  return { compounds, specificity };
}
