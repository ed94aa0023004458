import { clamp } from "../../geometry/clamp.js";
import { type Limits, screenSize } from "../limits.js";
import {
  type ClientMessage,
  FILES_PER_DROP,
  INPUTS_PER_MESSAGE,
  type OfferedFile,
  type WireInput,
} from "./protocol.js";

type Fields = Record<string, unknown>;

const LONGEST_KEY = 256;
const LONGEST_TOKEN = 8192;
const LONGEST_FILE_NAME = 1024;
const FARTHEST_WHEEL = 10_000;

/** Never quotes the value, which could be anything of any length. */
function need(holds: boolean, name: string): asserts holds {
  if (!holds) throw new TypeError(`its "${name}" is not valid`);
}

function fieldsOf(value: unknown, name: string): Fields {
  need(typeof value === "object" && value !== null, name);
  return value as Fields;
}

function whole(fields: Fields, name: string, least: number, most: number): number {
  need(Number.isSafeInteger(fields[name]), name);
  return clamp(fields[name] as number, least, most);
}

function text(fields: Fields, name: string, longest: number): string {
  const value = fields[name];
  need(typeof value === "string" && value.length <= longest, name);
  return value;
}

function oneOf<const Choice>(fields: Fields, name: string, choices: readonly Choice[]): Choice {
  need(choices.includes(fields[name] as Choice), name);
  return fields[name] as Choice;
}

/** Those of some optional fields that are there. */
const optional = <const Choice>(fields: Fields, names: string[], choices: Choice[]): Record<string, Choice> =>
  Object.fromEntries(names.filter((name) => name in fields).map((name) => [name, oneOf(fields, name, choices)]));

function offsetOf({ x, y }: Fields): { x: number; y: number } {
  need(
    [x, y].every((share) => typeof share === "number" && share >= 0 && share < 1),
    "offset",
  );
  return { x: x as number, y: y as number };
}

/** A name that an app joins to a folder of its own must not lead out of that folder. */
function readFile(value: unknown): OfferedFile {
  const fields = fieldsOf(value, "file");
  const name = text(fields, "name", LONGEST_FILE_NAME).replace(/[/\\\p{Cc}]|^\.{0,2}$/gu, "_");
  const [id, size] = [whole(fields, "id", 0, Infinity), whole(fields, "size", 0, Infinity)];
  return { id, name, size, type: text(fields, "type", LONGEST_KEY) };
}

/** The result is built afresh, so it has no field but those that were checked. */
function readInput(value: unknown, limits: Limits): WireInput {
  const fields = fieldsOf(value, "input");
  const type = oneOf(fields, "type", ["key", "paste", "drop", "pointer", "wheel", "focus", "resize", "environment"]);
  const place = (): { x: number; y: number } => ({
    x: whole(fields, "x", 0, limits.columns - 1),
    y: whole(fields, "y", 0, limits.rows - 1),
    ...optional(fields, ["ctrl", "alt", "shift", "meta"], [true, false]),
    ...("offset" in fields && { offset: offsetOf(fieldsOf(fields.offset, "offset")) }),
  });
  const turn = (name: string): number => whole(fields, name, -FARTHEST_WHEEL, FARTHEST_WHEEL);
  switch (type) {
    case "key": {
      const [key, typed] = [text(fields, "key", LONGEST_KEY), text(fields, "text", LONGEST_KEY)];
      need(key !== "" && !/\p{Cc}/u.test(key + typed), "key");
      return { type, key, text: typed };
    }
    case "paste": {
      const pasted = text(fields, "text", limits.pasteBytes);
      need(Buffer.byteLength(pasted) <= limits.pasteBytes, "text");
      return { type, text: pasted };
    }
    case "drop": {
      need(Array.isArray(fields.files) && fields.files.length <= FILES_PER_DROP, "files");
      const files = fields.files.map(readFile);
      need(files.reduce((sum, { size }) => sum + size, 0) <= limits.dropBytes, "files");
      return { type, files, ...place() };
    }
    case "pointer": {
      const action = oneOf(fields, "action", ["down", "up", "move", "leave"]);
      const button = oneOf(fields, "button", ["primary", "middle", "secondary", "none"]);
      return { type, action, button, ...place(), ...optional(fields, ["pointerType"], ["mouse", "touch"]) };
    }
    case "wheel":
      return { type, deltaX: turn("deltaX"), deltaY: turn("deltaY"), ...place() };
    case "focus":
      return { type, key: fields.key === undefined ? undefined : whole(fields, "key", 0, Infinity) };
    case "resize":
      return { type, ...screenSize(whole(fields, "width", 0, Infinity), whole(fields, "height", 0, Infinity), limits) };
    case "environment":
      return {
        type,
        ...optional(fields, ["scheme"], ["light", "dark"]),
        ...optional(fields, ["keymap"], ["mac", "pc"]),
        ...optional(fields, ["look"], ["rich", "terminal"]),
        ...optional(fields, ["focused", "reducedMotion", "extendedKeys"], [true, false]),
      };
  }
}

/** Throws, naming the field, on anything that our own page would not send. */
export function readMessage(json: string, limits: Limits): ClientMessage {
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch {
    // The parser's message quotes the text, which may hold a token.
    throw new TypeError("it is not JSON");
  }
  const fields = fieldsOf(parsed, "message");
  const type = oneOf(fields, "type", ["hello", "input", "shown", "part"]);
  if (type === "shown") return { type };
  if (type === "part") {
    const data = fields.data === undefined ? undefined : text(fields, "data", Infinity);
    return { type, request: whole(fields, "request", 0, Infinity), data };
  }
  need(Array.isArray(fields.inputs) && fields.inputs.length <= INPUTS_PER_MESSAGE, "inputs");
  const inputs = fields.inputs.map((input) => readInput(input, limits));
  if (type === "input") return { type, inputs };
  return {
    type,
    version: whole(fields, "version", 0, Infinity),
    token: text(fields, "token", LONGEST_TOKEN),
    inputs: inputs.filter((input) => input.type !== "drop"),
    resume: fields.resume === undefined ? undefined : text(fields, "resume", LONGEST_KEY),
    ...optional(fields, ["inflates"], [true, false]),
  };
}
