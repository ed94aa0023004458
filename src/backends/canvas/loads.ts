import { nodeMedia } from "../../platform/media/node-media.js";

/** The images and other content that an app is loading, which a picture of it must wait for. */
export class Loads {
  private readonly waiting = new Set<Promise<unknown>>();

  /** For the app's backend. */
  readonly services = {
    media: nodeMedia,
    waitFor: (work: Promise<unknown>): void => {
      const forget = (): boolean => this.waiting.delete(work);
      this.waiting.add(work);
      work.then(forget, forget);
    },
  };

  get pending(): boolean {
    return this.waiting.size > 0;
  }

  /** `draw` is called after each round, since what has loaded may start more. */
  async finish(draw: () => void): Promise<void> {
    while (this.pending) {
      await Promise.allSettled(this.waiting);
      draw();
    }
  }
}
