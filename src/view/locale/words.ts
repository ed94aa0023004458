// This file holds types alone. Each English word is written where it is used, so an app bundles only those that it shows.

/**
 * Every word that the widgets show or speak. A word with parameters is a function, which is also how to choose a plural.
 * An app can add words of its own by declaration merging.
 */
export interface Words {
  /** "OK", in dialogs. */
  ok: string;
  /** "Cancel", in dialogs, `Form` and `FilePicker`. */
  cancel: string;
  /** "Back", in `Form` and `Navigator`. */
  back: string;
  /** "Loading", the name of a `Spinner`. */
  loading: string;
  /** "No matches", in `Select` and `FilePicker`. */
  noMatches: string;
  /** 'The cell has gone, so "12" was not saved.', in a `Table`. */
  editLost: (text: string) => string;

  /** "Submit". */
  submit: string;
  /** "Submitting", the name of a form's spinner. */
  submitting: string;
  /** "Next". */
  next: string;
  /** "Step 1 of 3: Account". */
  step: (step: number, count: number, title: string) => string;
  /** "Required". */
  required: string;
  /** Rewords what a form's schema found. It gets the validator's own issue, with fields such as zod's `code`. */
  formIssue: (issue: { readonly message: string; readonly [field: string]: unknown }) => string;
  /** "None", the choice that leaves a field empty. */
  none: string;
  /** "Add", under a list of fields. */
  addItem: string;
  /** "Remove 2". Items are counted from 1. */
  removeItem: (position: number) => string;
  /** "JSON", the placeholder of a field that takes any value. */
  json: string;

  /** "Filter", in `Select`. */
  filter: string;
  /** "No options", in `Select`. */
  noOptions: string;
  /** "Suggestions", the name of the list under a `TextInput`. */
  suggestions: string;
  /** "Increase", in `Stepper`. */
  increase: string;
  /** "Decrease", in `Stepper`. */
  decrease: string;

  /** "Find", in `CodeEditor`. */
  find: string;
  /** "Replace all". */
  replaceAll: string;
  /** "Match case". */
  matchCase: string;
  /** "Aa", the text of its button. */
  matchCaseSign: string;
  /** "Whole word". */
  wholeWord: string;
  /** "Word", the text of its button. */
  wholeWordSign: string;
  /** "Regular expression". */
  regularExpression: string;
  /** "Invalid pattern". */
  invalidPattern: string;
  /** "Tab moves focus", after Escape in a `CodeEditor`. */
  tabMovesFocus: string;

  /** "Calendar". */
  calendar: string;
  /** "Previous month". */
  previousMonth: string;
  /** "Next month". */
  nextMonth: string;
  /** "Hour". */
  hour: string;
  /** "Minute". */
  minute: string;
  /** What stands for each part in the placeholder of a `DatePicker`: "YYYY", "MM", "DD", "HH" and "MM". */
  dateParts: Readonly<Partial<Record<"year" | "month" | "day" | "hour" | "minute", string>>>;

  /** "Swatches". */
  swatches: string;
  /** "Hue". Its first letter shows beside the slider, as do those of the next two. */
  hue: string;
  /** "Saturation". */
  saturation: string;
  /** "Lightness". */
  lightness: string;
  /** "Hex". */
  hex: string;
  /** "#rrggbb". */
  hexPlaceholder: string;

  /** The name of a `FilePicker`: "Open a file", "Save a file" or "Choose a folder". */
  filePicker: (mode: "open" | "save" | "folder") => string;
  /** Its main button: "Open", "Save" or "Choose". */
  fileAction: (mode: "open" | "save" | "folder") => string;
  /** "Files". */
  files: string;
  /** "File name". */
  fileName: string;
  /** "Filter, or type a path". */
  fileFilter: string;
  /** "Nothing here". */
  emptyFolder: string;
  /** "Replace". */
  replace: string;
  /** "notes.md exists. Replace it?" */
  replaceFile: (name: string) => string;
  /** "notes.md does not exist." */
  missingFile: (name: string) => string;
  /** "notes.md cannot be opened." */
  unopenableFile: (name: string) => string;
  /** "That name cannot be used." */
  unusableName: string;
  /** Rewords a message of the `FileSystem`, such as "There is no such folder." */
  fileSystemMessage: (message: string) => string;

  /** "Commands", the name of the `CommandPalette`. */
  commands: string;
  /** "Command", the name of its field. */
  command: string;
  /** "Type a command". */
  typeCommand: string;
  /** "No such command". */
  noSuchCommand: string;
  /** "Empty", in a menu without items. */
  emptyMenu: string;
  /** "Keys", the name of `KeyHints` and the title of `KeyHelp`. */
  keys: string;
  /** "Help", the command that opens `KeyHelp`. */
  help: string;
  /** How menus and hints write keys and modifiers, by their names in a chord: `{ ctrl: "Strg", delete: "Entf" }`. */
  keyNames: Readonly<Record<string, string>>;
  /** "Resize", the name of the divider of a `Split`. */
  resize: string;

  /** "ascending", said of a `Table`'s column. */
  ascending: string;
  /** "descending". */
  descending: string;
  /** "loading…", beside an item of a `Tree`. */
  loadingChildren: string;
  /** "3 new", in a `Log` that is scrolled back. */
  newLines: (count: number) => string;

  /** "No changes", in a `Diff`. */
  noChanges: string;
  /** "Search", the name of its field. */
  search: string;
  /** "12 unchanged lines", on a fold. */
  unchangedLines: (count: number) => string;
  /** "No newline at end of file". */
  noNewline: string;
  /** "The patch ends before this hunk does." */
  patchCutShort: string;
  /** "Too different to align: some equal lines show as changed." */
  tooDifferent: string;
  /** What a `Diff` says beside a file's name: `{ added: "neu" }`. */
  diffStatus: Readonly<Partial<Record<"added" | "deleted" | "renamed" | "copied" | "binary", string>>>;

  /** "image", for one without alt text in `Markdown`. */
  image: string;

  /** "No data", in a chart. */
  noData: string;
  /** "10 to 20", a bin of a `Histogram`. */
  range: (from: string, to: string) => string;
  /** "playing", said of a `Video`. */
  playing: string;
  /** "paused at 1:05". */
  pausedAt: (time: string) => string;
  /** "Audio", the name of an `Audio` without a label. */
  audio: string;
  /** "vol 80%", in the bar of a `Video` or an `Audio`. */
  volume: (percent: number) => string;
  /** "muted". */
  muted: string;
  /** "no sound", where it was asked for and cannot be played. */
  noSound: string;
  /** What screen readers call each `Icon` that has no label, by its name: `{ check: "Häkchen" }`. */
  icons: Readonly<Record<string, string>>;
  /** What an `Image` or a `Video` without `alt` shows when it cannot be loaded. */
  mediaError: (error: Error) => string;
  /** "Shell", the name of a `Terminal` without a command. */
  shell: string;

  /** What each key of a prompt does, by its English word: `{ submit: "senden" }`. */
  promptKeys: Readonly<Record<string, string>>;
  /** "Checking…", while a prompt validates an answer. */
  checking: string;
  /** "That answer is not valid." */
  invalidAnswer: string;
  /** "Yes", in a `confirm` prompt. */
  yes: string;
  /** "No". */
  no: string;
  /** "3 of 40", under a prompt's list that does not fit. */
  position: (position: number, count: number) => string;
  /** "Enter a number.", or "Enter a whole number." */
  notANumber: (whole: boolean) => string;
  /** "Enter a date as YYYY-MM-DD." */
  notADate: (pattern: string) => string;
  /** "Enter 1 or above.", said of a number or a date. */
  belowMinimum: (minimum: string) => string;
  /** "Enter 10 or below." */
  aboveMaximum: (maximum: string) => string;
  /** "Choose at least 2." */
  chooseMore: (minimum: number) => string;
  /** "Choose at most 3." */
  chooseFewer: (maximum: number) => string;
  /** "3 marked", under a long `multiselect`. */
  markedCount: (count: number) => string;
  /** "and 30 more", after the first labels of a long answer. */
  andMore: (count: number) => string;
  /** "That is a folder, not a file." */
  notAFile: string;

  /** What each state of a task is called: `{ done: "fertig" }`. */
  taskStates: Readonly<
    Partial<Record<"waiting" | "running" | "retrying" | "done" | "skipped" | "failed" | "cancelled", string>>
  >;
  /** "attempt 2 of 3", beside a task. */
  attempt: (attempt: number, count: number) => string;
  /** "12 of 40 finished", under a long list of tasks. */
  tasksFinished: (finished: number, count: number) => string;
  /** "1m 5s". */
  duration: (seconds: number) => string;
  /** "2 MB/s". */
  rate: (amount: string) => string;
  /** "1m 5s left". */
  timeLeft: (duration: string) => string;
  /** "Warning", before a message of `log.warn`. */
  warning: string;
  /** "Error", before a message of `log.error`. */
  error: string;

  /** What the spoken display calls each role: `{ button: "Schaltfläche" }`. */
  roles: Readonly<Record<string, string>>;
  /** What the spoken display calls each state. */
  states: Readonly<
    Partial<Record<"password" | "checked" | "not checked" | "expanded" | "collapsed" | "selected" | "disabled", string>>
  >;
  /** A served page's notices and their buttons, by their English text: `{ "Try now": "Jetzt versuchen" }`. */
  notices: Readonly<Record<string, string>>;
}
