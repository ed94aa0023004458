import type { Words } from "../view/locale/words.js";
import { ProcessHost } from "./hosts/process.js";
import { type Prompts, promptsOn } from "./prompts.js";

export * from "./portable.js";

let host: ProcessHost | undefined;
const processHost = (): ProcessHost => (host ??= new ProcessHost());
const prompts = promptsOn(processHost);

/** Sets the language of the prompts on the process's terminal, as the props of a `LocaleProvider` do for a `script`. */
export function setLocale(locale: string | undefined, words?: Partial<Words>): void {
  processHost().setLocale(locale, words);
}

/** Asks for a line of text. */
export const text: Prompts["text"] = prompts.text;
/** Asks for a line of text that is never shown. */
export const password: Prompts["password"] = prompts.password;
/** Asks for a number, which Up and Down also change. */
export const number: Prompts["number"] = prompts.number;
/** Asks for yes or no. */
export const confirm: Prompts["confirm"] = prompts.confirm;
/** Asks for one of some options. */
export const select: Prompts["select"] = prompts.select;
/** Asks for any number of some options, and gives their values in the order of the options. */
export const multiselect: Prompts["multiselect"] = prompts.multiselect;
/** Asks for one of many options, which the user narrows by typing. */
export const search: Prompts["search"] = prompts.search;
/** Asks for a path, with completion, and gives it in full. */
export const path: Prompts["path"] = prompts.path;
/** Asks for a day, which is typed or picked from a calendar, and gives it as an ISO string. */
export const date: Prompts["date"] = prompts.date;
/** Asks for a long text, in the user's own editor where there is one. */
export const editor: Prompts["editor"] = prompts.editor;
/** Asks for all the fields of a schema at once, and gives the schema's output. */
export const form: Prompts["form"] = prompts.form;
/** Lets the user go back through the questions that a function asks. Going back runs it again, with the earlier answers. */
export const group: Prompts["group"] = prompts.group;

/** Runs a list of tasks, and resolves with what each returned. The first failure aborts the rest, and is the rejection. */
export const tasks: Prompts["tasks"] = prompts.tasks;
/** Shows a spinner while some work runs, and resolves with what that returned. */
export const spinner: Prompts["spinner"] = prompts.spinner;
/** Shows a bar, the rate and the time left while some work calls `advance`, and resolves with what that returned. */
export const progress: Prompts["progress"] = prompts.progress;
/** Prints a title that opens the rail. */
export const intro: Prompts["intro"] = prompts.intro;
/** Prints a message that closes the rail. */
export const outro: Prompts["outro"] = prompts.outro;
/** Prints a message. Its methods `info`, `success`, `warn` and `error` add a mark. */
export const log: Prompts["log"] = prompts.log;
/** Prints text in a box, under a title. */
export const note: Prompts["note"] = prompts.note;
/** Prints rows in columns. */
export const table: Prompts["table"] = prompts.table;
