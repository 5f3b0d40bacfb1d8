/** Formats of plain fields, as they come back from a spreadsheet: quoted, and parted by its separator. */

/** Between the `#` and the end of a spreadsheet's error, in any language. */
const ERROR_WORD = "[¡¿]?[A-ZÀ-ÞА-Я/0]+[!?]";

/** What follows the `#` of a spreadsheet's error: a common one, any with a cell after it, or a cell too narrow. */
const CELL_ERROR = [
  String.raw`(?:N/[ABD]|NV|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!)(?=[\s,;"]|$)`,
  String.raw`${ERROR_WORD}(?="?\s*[,;\t])`,
  String.raw`##+(?="?[,;\t]"?\w)`,
].join("|");

/**
 * The `#` that starts a comment anywhere in a line. Taking a spreadsheet's error for one would drop data unseen.
 * Only the first of a run of them can, which also keeps the search linear.
 */
export const COMMENT_SIGN = `(?<!#)#(?!N/A|${ERROR_WORD}|${CELL_ERROR})`;

const BLANK_OR_COMMENT = new RegExp(String.raw`^(?:[\s,;"]*$|\s*"?#(?!${CELL_ERROR}))`);

export function isBlankOrComment(line: string): boolean {
  return BLANK_OR_COMMENT.test(line);
}

/** A title or a row of column names: it starts with a word that no record starts with. */
export function isTitle(line: string): boolean {
  const word = /^[^\p{L}\p{N}]*(\p{L}{3,})/u.exec(line)?.[1];
  return word !== undefined && /[^a-f]/i.test(word);
}

/** The cells of a line, without quotes and without the empty ones at its end. One line has one kind of separator. */
export function cellsOf(line: string): string[] {
  const separator = [";", "\t"].find((candidate) => line.includes(candidate)) ?? ",";
  const cells: string[] = [];
  let isQuoted = false;
  for (const piece of line.split(separator)) {
    cells.push(isQuoted ? `${cells.pop()}${separator}${piece}` : piece);
    if (piece.includes('"') && piece.split('"').length % 2 === 0) isQuoted = !isQuoted;
  }
  const bare = cells.map((cell) => (/^\s*"([^"]*)"\s*$/.exec(cell)?.[1] ?? cell).trim());
  return bare.slice(0, bare.findLastIndex((cell) => cell !== "") + 1);
}

/** The fields of a line of words and numbers. A comma among spaced fields parts nothing: it may be a decimal one. */
export function wordsOf(line: string): string[] {
  const cells = /[,;"]/.test(line) ? cellsOf(line) : undefined;
  if (cells !== undefined && !cells.some((cell) => /\s/.test(cell))) return cells;
  const words = (cells?.length === 1 ? cells[0] : line).match(/\S+/g) ?? [];
  return words.map((word) => /^"([^"]*)"$/.exec(word)?.[1] ?? word);
}
