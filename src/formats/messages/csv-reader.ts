import { InputError, type Warn } from "../../base/errors.js";
import { quoted } from "../../base/text.js";
import { firstOnly } from "../../base/warnings.js";
import { FieldError, hexAddress, located, plainText, wholeNumber } from "../io/csv-fields.js";
import { type CsvHeader, type CsvRow, columnsOf, readCsvRows } from "../io/csv-table.js";
import type { Input } from "../io/input.js";
import {
  type Dependency,
  EVERYWHERE,
  type MessageTrace,
  NO_DEPENDENCIES,
  type TraceRecord,
  UNLISTED,
} from "./trace.js";

export const CSV_COLUMNS = [
  "id",
  "cycle",
  "src",
  "dst",
  "flits",
  "bytes",
  "vnet",
  "type",
  "address",
  "after",
  "delay",
] as const;
export type CsvColumn = (typeof CSV_COLUMNS)[number];
const NUMBER_COLUMNS = CSV_COLUMNS.filter((column) => column !== "type");
type Columns = Record<CsvColumn, number>;

export function openCsvTrace(input: Input, header: CsvHeader, warn: Warn): MessageTrace {
  const locate = (line: number): string => `${input.name}:${line}`;
  const columns = columnsOf(input, header, CSV_COLUMNS, warn);
  const missing: string[] = (["cycle", "src", "dst"] as const).filter((name) => columns[name] < 0);
  if (columns.flits < 0 && columns.bytes < 0) missing.push("flits or bytes");
  if (missing.length > 0) {
    throw new InputError(
      `${locate(header.line)}: the header has no column ${missing.join(", ")}. A message trace needs cycle, src, dst, and flits or bytes.`,
    );
  }
  const warnOfDelay = firstOnly(warn);
  const checkDelay = (record: TraceRecord): TraceRecord => {
    if (record.delay && record.after.length === 0)
      warnOfDelay(`${locate(record.place)}: a delay has no effect in a row whose after is empty.`);
    return record;
  };
  return {
    format: "csv",
    input,
    header: { vnets: columns.vnet < 0 ? 1 : undefined },
    locate,
    async *batches() {
      let rowNumber = 0;
      for await (const rows of readCsvRows(input, header, NUMBER_COLUMNS, warn)) {
        yield rows.map((row) => {
          try {
            return checkDelay(recordOf(row, columns, rowNumber++));
          } catch (error) {
            throw located(error, locate(row.line));
          }
        });
      }
    },
  };
}

function recordOf({ fields, line }: CsvRow, columns: Columns, rowNumber: number): TraceRecord {
  const text = (column: number): string => (column < 0 ? "" : (fields[column] ?? ""));
  const flits = text(columns.flits);
  const bytes = text(columns.bytes);
  if (flits !== "" && bytes !== "") throw new FieldError("the row gives both flits and bytes. Keep one.");
  const sizeUnit = bytes !== "" || columns.flits < 0 ? "bytes" : "flits";
  const vnet = text(columns.vnet);
  const address = text(columns.address);
  const after = text(columns.after);
  const delay = text(columns.delay);
  return {
    id: columns.id < 0 ? rowNumber : wholeNumber("id", text(columns.id)),
    cycle: wholeNumber("cycle", text(columns.cycle)),
    source: wholeNumber("src", text(columns.src)),
    destinations: text(columns.dst)
      .split("|")
      .map((node) => wholeNumber("dst", node.trim())),
    size: wholeNumber(sizeUnit, flits || bytes),
    sizeUnit,
    vnet: vnet === "" ? 0 : wholeNumber("vnet", vnet),
    type: plainText("type", text(columns.type)) || undefined,
    address: address === "" ? undefined : hexAddress(address),
    after: after === "" ? NO_DEPENDENCIES : after.split("|").map(dependencyOf),
    delay: delay === "" ? undefined : wholeNumber("delay", delay),
    lastDependent: UNLISTED,
    place: line,
  };
}

function dependencyOf(text: string): Dependency {
  const [id, node, ...extra] = text.split("@").map((part) => wholeNumber("after", part.trim()));
  if (extra.length > 0)
    throw new FieldError(`after ${quoted(text)} is neither an id, as in 7, nor one at a node, 7@12.`);
  return { id, node: node ?? EVERYWHERE };
}
