import { computed, effect, type ReadonlySignal, signal, useApp } from "../../core.js";
import type { Block } from "./blocks.js";
import { partsOf, partsOfItem, partsOfRow, partsOfText, sum } from "./limits.js";

// The app's clock is not used, because in a test it stands still. Every runtime has these.
declare function setTimeout(work: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** How many more parts are mounted in each turn of the event loop. Most documents have fewer in all. */
const PARTS_PER_TURN = 1500;
/** A source that starts or ends with as many characters of the last one is taken for an edit of it. */
const EDGE = 100;

/** The first items that fit in a budget, and then what `cut` leaves of the next. */
function withinBudget<T>(
  items: readonly T[],
  budget: number,
  cost: (item: T) => number,
  cut: (item: T, left: number) => T,
): T[] {
  const taken: T[] = [];
  let left = budget;
  for (const item of items) {
    if (left <= 0) break;
    const parts = cost(item);
    taken.push(parts <= left ? item : cut(item, left));
    left -= parts;
  }
  return taken;
}

const whole = <T>(item: T): T => item;

function startOfBlock(block: Block, budget: number): Block {
  switch (block.type) {
    case "quote":
      return { ...block, blocks: startOf(block.blocks, budget) };
    case "list": {
      const items = withinBudget(block.items, budget, partsOfItem, (item, left) => ({
        ...item,
        blocks: startOf(item.blocks, left),
      }));
      return { ...block, items };
    }
    case "table":
      return { ...block, rows: withinBudget(block.rows, budget, partsOfRow, whole) };
    case "plain":
      return { ...block, pieces: withinBudget(block.pieces, budget, partsOfText, whole) };
    case "code": {
      const end = block.text.indexOf("\n", (block.text.length * budget) / partsOf(block));
      return end < 0 ? block : { ...block, text: block.text.slice(0, end + 1) };
    }
    default:
      return block;
  }
}

const startOf = (blocks: readonly Block[], budget: number): Block[] =>
  withinBudget(blocks, budget, partsOf, startOfBlock);

/**
 * The blocks of a source, as far as they are to be mounted now. A long document is mounted over several turns of the
 * event loop, so that it does not hold up input, or the other apps of a server.
 */
export function useRevealed(
  source: ReadonlySignal<string>,
  parse: (source: string) => readonly Block[],
): () => readonly Block[] {
  const app = useApp();
  // Output that is drawn only once, and not waited for, has to be complete at once.
  if (app.isPrinted || (!app.environment.peek().interactive && !app.waitFor)) return () => parse(source.value);

  const blocks = computed(() => parse(source.value));
  const turns = signal(0);
  let last = { source: "", parts: 0 };
  const revealed = computed(() => {
    void turns.value;
    const text = source.value;
    const isEdit = text.startsWith(last.source.slice(0, EDGE)) || text.endsWith(last.source.slice(-EDGE));
    const budget = (isEdit ? last.parts : 0) + PARTS_PER_TURN;
    const total = sum(blocks.value, partsOf);
    last = { source: text, parts: Math.min(budget, total) };
    return total <= budget ? blocks.value : startOf(blocks.value, budget);
  });
  effect(() => {
    if (revealed.value === blocks.value) return;
    const timer = setTimeout(() => turns.value++, 0);
    let finish = (): void => {};
    app.waitFor?.(new Promise<void>((resolve) => (finish = resolve)));
    return () => {
      clearTimeout(timer);
      finish();
    };
  });
  return () => revealed.value;
}
