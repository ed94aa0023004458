import { createResource, effect, type Resource, signal, untracked, useApp, useDialogs } from "triptych-ui";
import type { Repository } from "./repository.js";
import type { Status } from "./status.js";

export type Page = "Status" | "Log" | "Branches";

/** What the pages share. Make it while a component runs. */
export class Session {
  readonly page = signal<Page>("Status");
  /** The branch whose history the log shows, if it is not the current one. */
  readonly logBranch = signal<{ ref: string; name: string } | undefined>(undefined);
  /** Goes up whenever the repository may have changed, and everything that was read from it is then read again. */
  readonly revision = signal(0);
  /** How many changes to the repository are under way. */
  readonly pending = signal(0);
  readonly status: Resource<Status>;
  readonly mode = signal<"auto" | "unified" | "split">("auto");
  readonly wrap = signal(true);
  private readonly dialogs = useDialogs();
  private queue: Promise<unknown> = Promise.resolve();

  constructor(readonly repository: Repository) {
    this.status = createResource(this.revision, (_, abort) => repository.status(abort));
    // The user comes back from an editor or a shell, where the files may have changed.
    const { environment } = useApp();
    let wasFocused = true;
    effect(() => {
      const { focused } = environment.value;
      if (focused && !wasFocused) untracked(() => this.refresh());
      wasFocused = focused;
    });
  }

  refresh(): void {
    this.revision.value++;
  }

  /** Makes a change after those before it, since Git locks the index, and then reads the repository again. */
  change<T>(work: () => Promise<T>): Promise<T> {
    this.pending.value++;
    const result = this.queue.then(work).finally(() => {
      this.refresh();
      this.pending.value--;
    });
    this.queue = result.catch(() => {});
    return result;
  }

  /** The same, with Git's error in a dialog. */
  async attempt(work: () => Promise<unknown>): Promise<void> {
    await this.change(work).catch((error: Error) => this.dialogs.alert(error.message, { title: "Git refused" }));
  }
}
