/** The user left a prompt or a task with Ctrl+C or Escape. Uncaught, it ends the process with status 130. */
export class Cancelled extends Error {
  override name = "Cancelled";

  constructor(message = "Cancelled") {
    super(message);
  }
}

/** With no terminal, a question had no answer, or one that was refused. Uncaught, it ends the process with status 1. */
export class Unanswered extends Error {
  override name = "Unanswered";
}
