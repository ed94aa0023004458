/** A problem that the user can put right, told in one line with no stack. */
export class Failure extends Error {
  /** `status` is 2 for a command line that makes no sense, 130 for a cancelled question, and 1 for anything else. */
  constructor(
    message: string,
    readonly status: 1 | 2 | 130 = 1,
  ) {
    super(message);
  }
}
