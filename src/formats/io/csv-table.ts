import { parse } from "csv-parse/sync";
import { InputError, type Warn } from "../../base/errors.js";
import { counted, grouped, quoted, suggestion } from "../../base/text.js";
import { firstOnly } from "../../base/warnings.js";
import { isBlankOrComment } from "./cells.js";
import type { Input } from "./input.js";
import { MAX_LINE_LENGTH, readLines } from "./text-lines.js";

const DELIMITERS = [",", ";", "\t"];
/** Lines of title and comment that may stand above the header. */
const MAX_PREAMBLE_LINES = 1000;
const MAX_COLUMNS = 1024;
/** A header is looked for only in lines of a likely length. */
const MAX_HEADER_LENGTH = 1 << 16;

export interface CsvHeader {
  readonly line: number;
  readonly delimiter: string;
  /** In lower case. */
  readonly names: readonly string[];
  /** The lines above it. */
  readonly preamble: readonly string[];
}

export interface CsvRow {
  readonly line: number;
  /** Trimmed. Trailing fields may be missing. */
  readonly fields: readonly string[];
}

/** Finds the first line that names at least two of the `known` columns, looking no further than `lastLine`. */
export async function findCsvHeader(
  input: Input,
  known: readonly string[],
  lastLine = MAX_PREAMBLE_LINES,
): Promise<CsvHeader | undefined> {
  const preamble: string[] = [];
  for await (const { first, lines } of readLines(input)) {
    for (const [offset, text] of lines.entries()) {
      if (first + offset > Math.min(lastLine, MAX_PREAMBLE_LINES)) return undefined;
      for (const delimiter of text.length > MAX_HEADER_LENGTH || isBlankOrComment(text) ? [] : DELIMITERS) {
        const names = splitQuoted(text, delimiter)?.[0]?.map((name) => name.trim().toLowerCase()) ?? [];
        if (names.filter((name) => known.includes(name)).length >= 2)
          return { line: first + offset, delimiter, names, preamble };
      }
      preamble.push(text.slice(0, MAX_HEADER_LENGTH));
    }
  }
  return undefined;
}

/** Each known column's index, or -1. Repeated columns are refused, and unknown ones reported. */
export function columnsOf<Name extends string>(
  input: Input,
  header: CsvHeader,
  known: readonly Name[],
  warn: Warn,
): Record<Name, number> {
  const { line, names } = header;
  warnOfRowsAbove(input, header, warn);
  if (names.filter((name) => name !== "").length > MAX_COLUMNS) {
    throw new InputError(
      `${input.name}:${line}: the header has more than the limit of ${grouped(MAX_COLUMNS)} columns.`,
    );
  }
  const absent = known.filter((column) => !names.includes(column));
  for (const [index, name] of names.entries()) {
    if (!known.includes(name as Name)) {
      if (name !== "")
        warn(`${input.name}:${line}: the column ${quoted(name)} is not used.${suggestion(name, absent)}`);
    } else if (names.indexOf(name) !== index) {
      throw new InputError(`${input.name}:${line}: the column ${quoted(name)} appears twice.`);
    }
  }
  return Object.fromEntries(known.map((name) => [name, names.indexOf(name)])) as Record<Name, number>;
}

/** Sorting a sheet can move its header down, and what then stands above it is no title. */
function warnOfRowsAbove(input: Input, header: CsvHeader, warn: Warn): void {
  const least = header.names.filter((name) => name !== "").length / 3;
  const isRow = (text: string): boolean =>
    !isBlankOrComment(text) && text.includes(header.delimiter) && numbersIn(text, header) >= least;
  const rows = header.preamble.filter(isRow);
  if (rows.length === 0) return;
  warn(
    `${input.name}:${header.preamble.indexOf(rows[0]) + 1}: what is above the header is left out, but it has ${counted(rows.length, "line")} like a row. Put the header first.`,
  );
}

/** The rows below the header, without blank and comment lines. No value in the `plain` columns can start with `#`. */
export async function* readCsvRows(
  input: Input,
  header: CsvHeader,
  plain: readonly string[],
  warn: Warn,
): AsyncGenerator<CsvRow[]> {
  const startsWithText = header.names[0] !== "" && !plain.includes(header.names[0]);
  const namedWidth = namedWidthOf(header.names);
  const warnOfUnnamed = firstOnly(warn);
  const warnOfQuotedRow = firstOnly(warn);
  let unclosed: { line: number; text: string } | undefined;
  for await (const { first, lines, unterminated } of readLines(input)) {
    const records: { line: number; text: string }[] = [];
    for (let offset = Math.max(0, header.line + 1 - first); offset < lines.length; offset++) {
      const text = lines[offset];
      if (unclosed === undefined && text.includes("#") && isBlankOrComment(text)) {
        if (!startsWithText || numbersIn(text, header) === 0) continue;
        if (/^\s*#/.test(text)) {
          throw new InputError(
            `${input.name}:${first + offset}: this could be a comment, or a row whose ${quoted(header.names[0])} starts with #. Quote that field, or remove the line.`,
          );
        }
      }
      // An odd number of quotes opens a field that runs over the line's end, or closes one.
      const togglesQuote = text.includes('"') && text.split('"').length % 2 === 0;
      if (unclosed !== undefined && numbersIn(text, header) > 1)
        warnOfQuotedRow(
          `${input.name}:${first + offset}: this looks like a row, but is read as part of a field that a quote in line ${unclosed.line} opens.`,
        );
      const record = unclosed
        ? { line: unclosed.line, text: `${unclosed.text}\n${text}` }
        : { line: first + offset, text };
      unclosed = togglesQuote === (unclosed === undefined) ? record : undefined;
      if (unclosed === undefined) records.push(record);
      else if (record.text.length > MAX_LINE_LENGTH) throw badQuote(input, record.line);
    }
    const rows = splitRecords(input, header, records).filter(({ fields }) => fields.some((field) => field !== ""));
    for (const row of rows) {
      checkWidth(input, header, row, unterminated);
      if (isWiderThan(namedWidth, row.fields))
        warnOfUnnamed(
          `${input.name}:${row.line}: a field beyond the last named column is not used. Join the items of a list with "|".`,
        );
    }
    yield rows;
  }
  if (unclosed !== undefined) throw badQuote(input, unclosed.line);
}

/** Plain lines are split directly; the quoted ones go to the CSV parser together, which is far quicker than singly. */
function splitRecords(input: Input, { delimiter }: CsvHeader, records: { line: number; text: string }[]): CsvRow[] {
  const withQuotes = records.filter(({ text }) => text.includes('"'));
  const parsed = withQuotes.length === 0 ? [] : splitQuoted(withQuotes.map(({ text }) => text).join("\n"), delimiter);
  if (parsed?.length !== withQuotes.length) {
    const culprit = withQuotes.find(({ text }) => splitQuoted(text, delimiter)?.length !== 1) ?? withQuotes[0];
    throw badQuote(input, culprit.line);
  }
  let nextParsed = 0;
  return records.map(({ line, text }) => {
    const fields = text.includes('"') ? parsed[nextParsed++] : text.split(delimiter);
    return { line, fields: fields.map((field) => field.trim()) };
  });
}

function splitQuoted(text: string, delimiter: string): string[][] | undefined {
  try {
    return parse(text, { delimiter, record_delimiter: "\n", trim: true, relax_column_count: true });
  } catch {
    return undefined;
  }
}

function namedWidthOf(names: readonly string[]): number {
  return names.findLastIndex((name) => name !== "") + 1;
}

/** Empty fields at the end do not count. */
function isWiderThan(width: number, fields: readonly string[]): boolean {
  return fields.length > width && fields.slice(width).some((field) => field !== "");
}

function checkWidth(input: Input, { names }: CsvHeader, { line, fields }: CsvRow, unterminated: boolean): void {
  const widths = (): string =>
    `${input.name}:${line}: the row has ${fields.length} fields and the header ${names.length}`;
  if (isWiderThan(names.length, fields)) {
    throw new InputError(`${widths()}. Join the items of a list with "|", and write numbers without separators.`);
  }
  if (unterminated && fields.length < namedWidthOf(names)) {
    throw new InputError(`${widths()}, and the file ends there: it looks truncated. If not, end the line.`);
  }
}

function numbersIn(text: string, { delimiter }: CsvHeader): number {
  return text.split(delimiter).filter((field) => /^[\s"]*(0x[\da-f]+|\d[\da-f]*)[\s"]*$/i.test(field)).length;
}

function badQuote(input: Input, line: number): InputError {
  return new InputError(`${input.name}:${line}: a quote is misplaced or never closed.`);
}
