import { runGroup } from "./group.js";
import type { Host } from "./host.js";
import { outputOn, type PromptOutput } from "./output/index.js";
import type { QuestionOptions } from "./questions/ask.js";
import type { OptionValue, PromptOption } from "./questions/choices.js";
import type { DateOptions } from "./questions/date.js";
import type { EditorOptions } from "./questions/editor.js";
import type { FormOptions } from "./questions/form.js";
import type { MultiselectOptions } from "./questions/multiselect.js";
import type { NumberOptions } from "./questions/number.js";
import type { PathOptions } from "./questions/path.js";
import type { SearchOptions } from "./questions/search.js";
import type { SelectOptions } from "./questions/select.js";
import { askPassword, askText, type TextOptions } from "./questions/text.js";

/** The questions and the output of one host. `script` gives these to its program. */
export interface Prompts extends PromptOutput {
  /** Asks for a line of text. */
  text(options: TextOptions): Promise<string>;
  /** Asks for a line of text that is never shown. */
  password(options: QuestionOptions<string>): Promise<string>;
  /** Asks for a number, which Up and Down also change. */
  number(options: NumberOptions): Promise<number>;
  /** Asks for yes or no. */
  confirm(options: QuestionOptions<boolean>): Promise<boolean>;
  /** Asks for one of some options. */
  select<const Option extends PromptOption>(options: SelectOptions<Option>): Promise<OptionValue<Option>>;
  /** Asks for any number of some options, and gives their values in the order of the options. */
  multiselect<const Option extends PromptOption>(options: MultiselectOptions<Option>): Promise<OptionValue<Option>[]>;
  /** Asks for one of many options, which the user narrows by typing. */
  search<const Option extends PromptOption>(options: SearchOptions<Option>): Promise<OptionValue<Option>>;
  /** Asks for a path, with completion, and gives it in full. */
  path(options: PathOptions): Promise<string>;
  /** Asks for a day, which is typed or picked from a calendar, and gives it as an ISO string. */
  date(options: DateOptions): Promise<string>;
  /** Asks for a long text, in the user's own editor where there is one. */
  editor(options: EditorOptions): Promise<string>;
  /** Asks for all the fields of a schema at once, and gives the schema's output. */
  form<Output>(options: FormOptions<Output>): Promise<Output>;
  /** Lets the user go back through the questions that a function asks. Going back runs it again, with the earlier answers. */
  group<Result>(questions: () => Result | Promise<Result>): Promise<Result>;
}

/** Binds every prompt to a host, which is not asked for until one of them is called. */
export function promptsOn(host: () => Host): Prompts {
  // Questions that need more than a text field are loaded on use, so that the first prompt does not wait for them.
  const load = <Module>(loading: Promise<Module>): Promise<Module> => host().load(loading);
  return {
    ...outputOn(host),
    text: (options) => askText(host(), options),
    password: (options) => askPassword(host(), options),
    number: async (options) => (await load(import("./questions/number.js"))).askNumber(host(), options),
    confirm: async (options) => (await load(import("./questions/confirm.js"))).askConfirm(host(), options),
    select: async (options) => (await load(import("./questions/select.js"))).askSelect(host(), options),
    multiselect: async (options) => (await load(import("./questions/multiselect.js"))).askMultiselect(host(), options),
    search: async (options) => (await load(import("./questions/search.js"))).askSearch(host(), options),
    path: async (options) => (await load(import("./questions/path.js"))).askPath(host(), options),
    date: async (options) => (await load(import("./questions/date.js"))).askDate(host(), options),
    editor: async (options) => (await load(import("./questions/editor.js"))).askEditor(host(), options),
    form: async (options) => (await load(import("./questions/form.js"))).askForm(host(), options),
    group: (questions) => runGroup(host(), questions),
  };
}
