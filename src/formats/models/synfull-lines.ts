/** The syntax of a SynFull model: lines of a name and a value, and named tables of numbers that close with `END`. */
import { InputError } from "../../base/errors.js";
import { counted, grouped, quoted } from "../../base/text.js";
import { toInteger, toNumber } from "../../config/values.js";
import { isBlankOrComment, isTitle, wordsOf } from "../io/cells.js";
import type { Input } from "../io/input.js";
import { readLines } from "../io/text-lines.js";

export const SYNFULL_OPENING = /^\s*"?HIER_CLASSES\b/i;

/** A model is held whole. The largest published one has 58,675 lines. */
const MAX_LINES = 1 << 20;
const MAX_CHARACTERS = 1 << 24;
const MAX_WEIGHT = 1e15;

interface Line {
  readonly number: number;
  readonly text: string;
}

/** Steps through a model's lines. Its errors name the line last taken. */
export class ModelLines {
  private taken = 0;

  private constructor(
    private readonly fileName: string,
    private readonly lines: readonly Line[],
  ) {}

  static async read(input: Input): Promise<ModelLines> {
    const kept: Line[] = [];
    let characters = 0;
    for await (const { first, lines } of readLines(input)) {
      for (const [offset, text] of lines.entries()) {
        const number = first + offset;
        characters += text.length;
        if (number > MAX_LINES || characters > MAX_CHARACTERS) {
          throw new InputError(
            `${input.name}:${number}: a SynFull model is limited to 2^20 lines and 2^24 characters.`,
          );
        }
        const isAboveModel = kept.length === 0 && isTitle(text) && !SYNFULL_OPENING.test(text);
        if (!isAboveModel && !isBlankOrComment(text)) kept.push({ number, text: text.trim() });
      }
    }
    return new ModelLines(input.name, kept);
  }

  keyword(name: string): void {
    if (this.take(name).join(" ") !== name) this.failExpecting(name);
  }

  /** A line such as `NUM_CLASSES 3`. */
  setting(name: string, min: number, max: number): number {
    const fields = this.take(name);
    if (fields[0] !== name || fields.length !== 2) this.failExpecting(`${name} and a number`);
    return this.wholeNumber(name, fields[1], min, max);
  }

  /** Visits the rows of a table that has from `minRows` to `maxRows` of them. */
  table(
    name: string,
    { columns, minRows = 0, maxRows = MAX_LINES }: { columns: number; minRows?: number; maxRows?: number },
    visit: (fields: readonly string[], row: number) => void,
  ): void {
    this.keyword(name);
    const closing = `the END of ${name}`;
    let row = 0;
    for (let fields = this.take(closing); fields[0] !== "END"; fields = this.take(closing)) {
      if (fields.length !== columns) this.failExpecting(`${counted(columns, "number")} or ${closing}`);
      if (row === maxRows) this.fail(`${name} may have at most ${counted(maxRows, "row")}.`);
      visit(fields, row++);
    }
    if (row < minRows) this.fail(`${name} has ${counted(row, "row")}, but needs ${grouped(minRows)}.`);
  }

  wholeNumber(role: string, text: string, min: number, max: number): number {
    const expected = min === max ? min : `a whole number from ${min} to ${grouped(max)}`;
    return toInteger(text, min, max) ?? this.fail(`${role} is ${quoted(text)}, but must be ${expected}.`);
  }

  weight(text: string): number {
    return toNumber(text, 0, MAX_WEIGHT) ?? this.fail(`${quoted(text)} is not a number from 0 to 10^15.`);
  }

  expectEnd(): void {
    if (this.taken === this.lines.length) return;
    this.taken++;
    this.failExpecting("the file to end after the phases that HIER_CLASSES counts");
  }

  fail(problem: string): never {
    throw new InputError(`${this.fileName}:${this.lines[this.taken - 1].number}: ${problem}`);
  }

  private take(expected: string): string[] {
    if (this.taken === this.lines.length) this.fail(`the file ends before ${expected}: it looks truncated.`);
    const words = wordsOf(this.lines[this.taken++].text.split("#", 1)[0]);
    return words.map((word, index) => (index === 0 && /^[a-z_]+$/i.test(word) ? word.toUpperCase() : word));
  }

  private failExpecting(expected: string): never {
    this.fail(`expected ${expected}, but found ${quoted(this.lines[this.taken - 1].text)}.`);
  }
}
