import { type Child, For, onMount, signal } from "../core.js";
import type { Host, Live, OpenGroup, Turn } from "./host.js";

/** Unwinds a group's function, so that it can run again up to the question before. */
class GoingBack extends Error {
  override name = "GoingBack";
}

interface Answer {
  readonly name: string;
  readonly value: unknown;
}

/** The answers of a group so far, and what its present run has printed. */
class Group implements OpenGroup {
  readonly printed = signal<readonly { readonly view: Child }[]>([]);
  /** The answers that stand, in order. A new run is given them again without asking. */
  private readonly answers: Answer[] = [];
  /** The last answer to each question, including those that the user went back over. */
  private readonly latest = new Map<string, unknown>();
  /** How many questions the present run has asked. */
  private position = 0;
  private isGoingBack = false;

  /** With `speak`, what is printed goes there at once, and is not repeated. Speech cannot be taken back. */
  constructor(private readonly speak?: (view: Child) => void) {}

  print(view: Child, isRepeat = this.position < this.answers.length): void {
    if (!this.speak) this.printed.value = [...this.printed.peek(), { view }];
    else if (!isRepeat) this.speak(view);
  }

  async ask<T>(name: string, summary: (answer: T) => Child, show: (turn: Turn<T>) => Promise<T>): Promise<T> {
    if (this.isGoingBack) throw new GoingBack();
    const position = this.position++;
    const earlier = this.answers[position];
    if (earlier?.name === name) {
      this.print(summary(earlier.value as T), true);
      return earlier.value as T;
    }
    this.answers.splice(position);
    // A loop asks the same question many times, and each time has its own answer.
    const key = `${this.answers.filter((answer) => answer.name === name).length} ${name}`;
    const back = (live: Live<T>): void => {
      this.answers.splice(position - 1);
      this.isGoingBack = true;
      live.reject(new GoingBack("The user went back to the question before."));
    };
    const value = await show({ previous: this.latest.get(key) as T, back: position > 0 ? back : undefined });
    this.answers[position] = { name, value };
    this.latest.set(key, value);
    return value;
  }

  async run<Result>(questions: () => Result | Promise<Result>): Promise<Result> {
    for (;;) {
      this.position = 0;
      this.isGoingBack = false;
      this.printed.value = [];
      try {
        const result = await questions();
        // The function may have caught the error that was meant to unwind it.
        if (!this.isGoingBack) return result;
      } catch (error) {
        if (!this.isGoingBack) throw error;
      }
    }
  }
}

export async function runGroup<Result>(host: Host, questions: () => Result | Promise<Result>): Promise<Result> {
  if (typeof questions !== "function") throw new TypeError("group takes a function, such as async () => {}.");
  // A group inside another is a part of it.
  if (!host.interactive || host.group) return questions();
  return host.show<Result>((live) => {
    const speak = (view: Child): void => {
      host.group = undefined;
      host.print(view);
      host.group = group;
    };
    const group = new Group(host.spoken ? speak : undefined);
    const close = (): Child => {
      if (host.group === group) host.group = undefined;
      const views = group.printed.peek().map(({ view }) => view);
      return views.length > 0 ? views : undefined;
    };
    live.signal.addEventListener("abort", () => live.reject(live.signal.reason, close()));
    onMount(() => {
      host.group = group;
      group.run(questions).then(
        (result) => live.resolve(result, close()),
        (error) => live.reject(error, close()),
      );
    });
    return <For each={group.printed}>{({ view }) => view}</For>;
  });
}
