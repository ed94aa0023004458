import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { shortenSources } from "../../scripts/shorten/index.js";

const SOURCE = `
const FIRST_STEP = 3;
const Bits = { lowBit: 1, highBit: 8 } as const;

interface Ledger { runningTotal: number; namedByString: number; keyOfTable: number }
export interface Report { readonly publicTotal: number; readonly nested: () => Promise<Nested[]> }
interface Nested { readonly reachedField: number }

class Base {
  private baseSecret = 10;
  private byKey = 0;
  fromBase(): number { return this.baseSecret + this["byKey"]; }
}

class Counter extends Base {
  private stored = 0;
  private readonly copy: { step: number };
  constructor(private readonly step: number, readonly ledger: Ledger) {
    super();
    this.copy = { step };
  }
  private get doubled(): number { return this.stored * 2; }
  private set doubled(value: number) { this.stored = value / 2; }
  addUp(other: Counter): number {
    const { step, ledger } = this;
    this.doubled = 8;
    ledger.runningTotal += step + other.step + this.copy.step + this.doubled + this.fromBase();
    return ledger.runningTotal;
  }
}

interface Outside { fromOutside: number; onlyRead: number }
const fallback: Partial<Outside> = { fromOutside: 0 };
const outside = JSON.parse('{"fromOutside":1000,"onlyRead":2000}') as Outside;

const TABLE = { keyOfTable: 1 };
const twice = <T,>(value: T): T[] => [value, value];

export function run(): Report & { keys: string[]; shader: string } {
  const runningTotal = Bits.highBit;
  const ledger: Ledger = { runningTotal, namedByString: 100, keyOfTable: 0 };
  const total = new Counter(FIRST_STEP, ledger).addUp(new Counter(1, ledger));
  return {
    publicTotal: total + ledger["namedByString"] + ledger.keyOfTable + outside.fromOutside + outside.onlyRead,
    nested: async () => twice({ reachedField: FIRST_STEP.valueOf() }),
    keys: Object.keys(TABLE),
    shader: \`#version 300 es
// A comment.
float f(float a) { return a - -\${FIRST_STEP}.; }\`,
  };
}
`;

const folder = mkdtempSync(join(tmpdir(), "triptych-shorten-"));
afterAll(() => rmSync(folder, { recursive: true }));

let shortened;
beforeAll(() => {
  const file = join(folder, "src/view/sample.mts");
  mkdirSync(join(folder, "src/view"), { recursive: true });
  writeFileSync(file, SOURCE);
  shortened = shortenSources([file], [file])[file];
});

test("a shortened program gives the results that it gave before", async () => {
  const module = { exports: {} };
  new Function("module", transformSync(shortened, { loader: "ts", format: "cjs" }).code)(module);
  const { publicTotal, nested, keys, shader } = module.exports.run();
  expect(publicTotal).toBe(8 + 3 + 1 + 3 + 8 + 10 + 100 + 3000);
  expect(await nested()).toEqual([{ reachedField: 3 }, { reachedField: 3 }]);
  expect(keys).toEqual(["keyOfTable"]);
  expect(shader).toBe("#version 300 es\n float f(float a){return a- -3.;}");
});

test("private and internal members lose their names, and constants are written out", () => {
  expect(shortened).not.toMatch(/baseSecret|stored|doubled|addUp|fromBase|\.runningTotal|\.highBit|\(FIRST_STEP/);
  expect(shortened).toContain("function twice");
});
