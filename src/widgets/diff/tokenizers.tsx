import { type Child, For, onCleanup, type Reactive, type ReadonlySignal, signal } from "../../core.js";
import { type Tokenizer, useTokenizer } from "../rich-text/highlight.js";
import type { Highlighter } from "../rich-text/highlighter.js";

/** Keeps a tokenizer ready for each of some languages, for as long as `view` is mounted. The view shows nothing. */
export function tokenizersFor(
  languages: () => readonly string[],
  highlighter: Reactive<Highlighter | undefined>,
): { view: Child; get: (language: string) => Tokenizer | undefined } {
  const tokenizers = new Map<string, ReadonlySignal<Tokenizer | undefined>>();
  const revision = signal(0);
  function Loader({ language }: { language: string }): Child {
    const tokenizer = useTokenizer(language, highlighter);
    tokenizers.set(language, tokenizer);
    revision.value = revision.peek() + 1;
    onCleanup(() => tokenizers.get(language) === tokenizer && tokenizers.delete(language));
    return undefined;
  }
  return {
    view: <For each={languages}>{(language) => <Loader language={language} />}</For>,
    get(language) {
      void revision.value;
      return tokenizers.get(language)?.value;
    },
  };
}
