import { type App, effect, type MediaService, signal, untracked } from "../../core.js";

/** A `URL` as its text, and any other source as it is. */
export const withoutUrl = <Other>(src: Other | { readonly href: string }): Other | string =>
  typeof src === "object" && src && "href" in src ? (src.href as string) : src;

export function mediaOf({ media }: Pick<App, "media">): MediaService {
  if (!media) throw new Error("this backend has no media service to read paths and URLs with");
  return media;
}

/**
 * Gives a function that calls a handler of the user's as a part of the calling component. Loading ends in a promise,
 * from which a throw would otherwise reach no error boundary.
 */
export function useCaller(): (handler: () => unknown) => void {
  const due = signal<(() => unknown)[]>([]);
  effect(() => {
    const handlers = due.value.splice(0);
    return Promise.all(untracked(() => handlers.map((handler) => handler())));
  });
  return (handler) => {
    due.value = [...due.peek(), handler];
  };
}
