const SGR = /\x1b\[([\d;:]*)m/g;

/** For each code that turns something off, the codes that it undoes. */
const UNDOES: Record<number, readonly number[]> = {
  22: [1, 2],
  23: [3],
  24: [4],
  27: [7],
  29: [9],
  39: [38],
  49: [48],
  59: [58],
};

/** Codes that replace each other share a slot. */
function slotOf(code: number): number {
  if ((code >= 30 && code <= 37) || (code >= 90 && code <= 97)) return 38;
  if ((code >= 40 && code <= 47) || (code >= 100 && code <= 107)) return 48;
  return code === 21 ? 4 : code;
}

const SLOTS = [1, 2, 3, 4, 7, 9, 38, 48, 58];

/** The colour codes that are still on at some point in a stream, so that each line can be shown without those before. */
export class OpenCodes {
  /** One sequence that turns them all on, or nothing. */
  prefix = "";
  private readonly slots = new Map<number, string>();

  pass(text: string): void {
    if (!text.includes("\x1b")) return;
    for (const [, parameters] of text.matchAll(SGR)) this.apply((parameters as string).split(";"));
    this.prefix = this.slots.size === 0 ? "" : `\x1b[${[...this.slots.values()].join(";")}m`;
  }

  private apply(parameters: string[]): void {
    while (parameters.length > 0) {
      const first = parameters[0] as string;
      const code = Number.parseInt(first, 10) || 0;
      const extended = (code === 38 || code === 48 || code === 58) && !first.includes(":");
      const own = parameters.splice(0, !extended ? 1 : parameters[1] === "5" ? 3 : 5);
      if (code === 0) this.slots.clear();
      for (const slot of UNDOES[code] ?? []) this.slots.delete(slot);
      if (SLOTS.includes(slotOf(code))) this.slots.set(slotOf(code), own.join(";"));
    }
  }
}
