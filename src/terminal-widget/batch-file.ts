/** Quotes a word so that cmd.exe reads it as text, and a program that the batch file passes it to gets it unchanged. */
function quote(word: string): string {
  // A doubled quote leaves cmd.exe inside the quotes, where `\"` would not. Backslashes are special only before a quote.
  const text = word.replace(/(?<!\\)\\+(?="|$)/g, "$&$&");
  // Variables expand even inside quotes. An empty slice of `%cd%` after each percent sign keeps it from starting a name.
  return `"${text.replaceAll('"', '""').replaceAll("%", "%%cd:~,%")}"`;
}

function argumentOf(given: string, path: string): string {
  const text = given.replace(/\r\n|[\r\n\0]/g, " ");
  if (text !== given) console.warn(`<Terminal> gave ${path} a space for each line break or NUL in an argument.`);
  // A batch file sees the quotes in `%1`, so a plain word gets none.
  return text === "" || /[\s"%!^&|<>()]/.test(text) ? quote(text) : text;
}

/**
 * The command line with which cmd.exe runs a batch file and reads none of its arguments as code. The switches turn off
 * AutoRun commands and `!name!`, turn on the slices that `quote` needs, and have only the outer quotes removed.
 */
export function batchCommandLine(path: string, args: readonly string[]): string {
  const words = [quote(path), ...args.map((each) => argumentOf(each, path))];
  return `/d /v:off /e:on /s /c "${words.join(" ")}"`;
}
