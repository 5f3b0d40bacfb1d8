/** The limits that every reader puts on a field. */
import { grouped } from "../../base/text.js";
import { FieldError } from "../io/csv-fields.js";
import { MAX_ACCESS_BYTES, MAX_THREADS } from "./trace.js";

export function checkedThread(field: string, thread: number): number {
  if (thread < MAX_THREADS) return thread;
  throw new FieldError(`${field} ${thread} is above the limit of ${grouped(MAX_THREADS - 1)}. Number them from 0.`);
}

export function checkedSize(bytes: number): number {
  if (bytes <= MAX_ACCESS_BYTES) return bytes;
  throw new FieldError(`the size ${bytes} is above the limit of ${grouped(MAX_ACCESS_BYTES)} bytes an access.`);
}

/** Numbers threads from 0 in the order in which their ids first appear. */
export class ThreadNumbers {
  private readonly threads = new Map<number, number>();

  ids(): number[] {
    return [...this.threads.keys()];
  }

  of(id: number): number {
    const known = this.threads.get(id);
    if (known !== undefined) return known;
    const thread = this.threads.size;
    if (thread === MAX_THREADS) throw new FieldError(`there are more than ${grouped(MAX_THREADS)} threads.`);
    this.threads.set(id, thread);
    return thread;
  }
}
