/** A property of every code point, as the runs of code points that share a value. */
export class Runs {
  /** The code point after each run. */
  private readonly ends: number[];

  /** Takes the length of each run in base 36. */
  constructor(lengths: readonly string[]) {
    let end = 0;
    this.ends = lengths.map((length) => {
      end += Number.parseInt(length, 36);
      return end;
    });
  }

  /** The index of the run that holds a code point. */
  indexOf(code: number): number {
    const { ends } = this;
    let low = 0;
    let high = ends.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as number) > code) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
