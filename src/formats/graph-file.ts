/** A graph as an edge list: the two routers of a link on each line. */
import { InputError, type Warn } from "../base/errors.js";
import { quoted } from "../base/text.js";
import { LinkList } from "../topology/link-list.js";
import { COMMENT_SIGN } from "./io/cells.js";
import { FieldError, wholeNumber } from "./io/csv-fields.js";
import { type Input, withInput } from "./io/input.js";
import { readLines } from "./io/text-lines.js";

const LAYOUT = 'Each line names two routers, as in "0 1", and comments start with #.';
/** Spaces, a comma or a semicolon; or dashes that follow a number, so that "0 -1" stays a negative number. */
const SEPARATOR = /(?<=\d)-{1,2}(?=\d)|\s+-{1,2}\s+|[\s,;]+/;
const COMMENT = new RegExp(`${COMMENT_SIGN}|%|//`);

/** Returns the links as the setting `links` holds them. */
export function readGraphFile(path: string, { onWarning }: { readonly onWarning?: Warn } = {}): Promise<string[]> {
  return withInput(path, (input) => readGraph(input, onWarning));
}

async function readGraph(input: Input, warn?: Warn): Promise<string[]> {
  const links = new LinkList();
  let isBeforeLinks = true;
  for await (const { first, lines } of readLines(input)) {
    for (const [offset, line] of lines.entries()) {
      const fields = fieldsOf(line);
      if (fields.length === 0) continue;
      if (isBeforeLinks && isHeading(fields)) {
        if (/\d/.test(fields.join()))
          warn?.(`${input.name}:${first + offset}: ${quoted(line.trim())} is taken for a title, and not a link.`);
        continue;
      }
      isBeforeLinks = false;
      at(`${input.name}:${first + offset}`, () => links.add(...routersOf(fields, line)));
    }
  }
  if (isBeforeLinks) throw new InputError(`${input.name}: the graph has no link. ${LAYOUT}`);
  at(input.name, () => links.requireConnected());
  return links.names();
}

/** Column names have no field that starts like a number. A title may have, if it is too long for a damaged link. */
function isHeading(fields: readonly string[]): boolean {
  const words = fields.filter((field) => !/^[+-]?\d/.test(field));
  return (
    words.length === fields.length || (words.length >= 2 && words.slice(0, 2).join() === fields.slice(0, 2).join())
  );
}

/** NetworkX ends each line with the link's attributes, which are `{}` if it has none. */
function fieldsOf(line: string): string[] {
  const text = line.split(COMMENT, 1)[0].replaceAll('"', " ");
  return text.split(SEPARATOR).filter((field) => field !== "" && field !== "{}");
}

function routersOf(fields: readonly string[], line: string): [number, number] {
  if (fields.length === 2) return [wholeNumber("router", fields[0]), wholeNumber("router", fields[1])];
  const surplus = fields.length > 2 ? " Links have no weights or other attributes." : "";
  throw new FieldError(`${quoted(line.trim())} is not a link. ${LAYOUT}${surplus}`);
}

function at(place: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    throw error instanceof FieldError || error instanceof InputError
      ? new InputError(`${place}: ${error.message}`)
      : error;
  }
}
