import { InputError } from "../../base/errors.js";
import type { Input } from "./input.js";

export const MAX_LINE_LENGTH = 1 << 20;

export interface Lines {
  /** The number of the first line, counted from 1. */
  readonly first: number;
  readonly lines: string[];
  /** The last of them ends the file without a line break, so it may have been cut short. */
  readonly unterminated: boolean;
}

/** UTF-16 is known by its byte-order mark, or by the zero bytes of ASCII text; anything else is read as UTF-8. */
export function encodingOf(head: Uint8Array): string {
  const [first, second, third, fourth] = head;
  if ((first === 0xff && second === 0xfe) || (first && !second && third && fourth === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (!first && second && !third && fourth)) return "utf-16be";
  return "utf-8";
}

/** A text file's lines, without their LF, CRLF or CR endings. */
export async function* readLines(input: Input): AsyncGenerator<Lines> {
  const reader = await input.open();
  const decoder = new TextDecoder(encodingOf(await reader.peek(4)));
  let first = 1;
  let carried = "";
  let afterReturn = false;
  for await (const chunk of reader.rest()) {
    const decoded = decoder.decode(chunk, { stream: true });
    if (decoded === "") continue;
    const text = carried + (afterReturn && decoded[0] === "\n" ? decoded.slice(1) : decoded);
    afterReturn = decoded.endsWith("\r");
    const lines = text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n");
    if (lines[0].length > MAX_LINE_LENGTH) {
      throw new InputError(`${input.name}:${first}: the line is longer than 2^20 characters, which is the limit.`);
    }
    carried = lines.pop() as string;
    const count = lines.length;
    if (count > 0) yield { first, lines, unterminated: false };
    first += count;
  }
  // DOS tools end a file with Ctrl-Z.
  carried += decoder.decode();
  if (carried.endsWith("\x1a")) carried = carried.slice(0, -1);
  if (carried !== "") yield { first, lines: [carried], unterminated: true };
}
