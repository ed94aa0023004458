import { networkOf } from "./address.js";

/** Counts things by the address that they come from. */
export class Tally {
  total = 0;
  private readonly counts = new Map<string, number>();

  of(address: string): number {
    return this.counts.get(networkOf(address)) ?? 0;
  }

  add(address: string, by: 1 | -1): void {
    const count = this.of(address) + by;
    if (count > 0) this.counts.set(networkOf(address), count);
    else this.counts.delete(networkOf(address));
    this.total += by;
  }
}

const MINUTE = 60_000;
const REMEMBERED = 10_000;

/** Failed log-ins by address, each count lasting a minute from its first. It needs no timer. */
export class Failures {
  private readonly counts = new Map<string, { count: number; until: number }>();

  of(address: string): number {
    const now = performance.now();
    // Entries expire in the order in which they were made.
    for (const [network, { until }] of this.counts) {
      if (until > now && this.counts.size <= REMEMBERED) break;
      this.counts.delete(network);
    }
    return this.counts.get(networkOf(address))?.count ?? 0;
  }

  add(address: string): void {
    const count = this.of(address) + 1;
    const until = this.counts.get(networkOf(address))?.until ?? performance.now() + MINUTE;
    this.counts.set(networkOf(address), { count, until });
  }
}
