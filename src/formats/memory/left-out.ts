import type { Warn } from "../../base/errors.js";
import { counted, grouped } from "../../base/text.js";

const MAX_KINDS = 128;

/** Counts the records that a reader passes over, so that none is dropped in silence. */
export class LeftOut {
  private readonly counts = new Map<string, number>();

  add(kind: string): void {
    const key = this.counts.size < MAX_KINDS || this.counts.has(kind) ? kind : "of other kinds";
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
  }

  report(fileName: string, noun: string, warn: Warn): void {
    if (this.counts.size === 0) return;
    const total = [...this.counts.values()].reduce((sum, count) => sum + count);
    const kinds = [...this.counts].map(([kind, count]) => `${grouped(count)} ${kind}`);
    warn(`${fileName}: left out ${counted(total, noun)} with no access by a core: ${kinds.join(", ")}.`);
  }
}

/** Counts the lines of a log that are no part of its trace. */
export class OtherLines {
  private count = 0;
  private first = 0;

  add(lineNumber: number): void {
    if (this.count++ === 0) this.first = lineNumber;
  }

  report(fileName: string, warn: Warn): void {
    if (this.count === 0) return;
    warn(
      `${fileName}:${this.first}: left out ${counted(this.count, "line")} of other text, of which this is the first.`,
    );
  }
}
