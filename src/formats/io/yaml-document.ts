import { isMap, isScalar, isSeq, LineCounter, type ParsedNode, parseDocument } from "yaml";
import { causeOf, InputError } from "../../base/errors.js";
import { printable } from "../../base/text.js";
import { type Input, withInputs } from "./input.js";
import { encodingOf } from "./text-lines.js";

export const MAX_YAML_BYTES = 1 << 20;

export interface YamlDocument {
  /** Every scalar is text, for a schema to read: YAML would take the mesh 0x8 for a number. */
  readonly content: unknown;
  /** The file, with the line and name of the innermost key on a path that it has. */
  placeOf(...path: readonly (PropertyKey | undefined)[]): string;
}

/** Opens one file, compressed or alone in an archive, and gives `use` its first bytes: one more than may be parsed. */
export function withSmallFile<T>(path: string, use: (input: Input, bytes: Buffer) => Promise<T> | T): Promise<T> {
  return withInputs([path], async ([input, ...others]) => {
    if (others.length > 0) throw new InputError(`${printable(path)}: the archive holds more than one file.`);
    return use(input, await input.head(MAX_YAML_BYTES + 1));
  });
}

export function readYamlFile(path: string): Promise<YamlDocument> {
  return withSmallFile(path, ({ name }, bytes) => parseYaml(name, bytes));
}

/** Parses YAML, and so JSON too. */
export function parseYaml(name: string, bytes: Buffer): YamlDocument {
  if (bytes.length > MAX_YAML_BYTES) throw new InputError(`${name}: a configuration may be at most 1 MiB long.`);
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, "\n");
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): string => `${name}:${lineCounter.linePos(offset).line}`;
  const document = parseDocument(text, { lineCounter, prettyErrors: false, schema: "failsafe" });
  const [error] = document.errors;
  if (error !== undefined) throw new InputError(`${lineAt(error.pos[0])}: not YAML or JSON: ${error.message}.`);
  const placeOf: YamlDocument["placeOf"] = (...path) => {
    let place = name;
    let node: ParsedNode | null | undefined = document.contents;
    for (const step of path) {
      if (isSeq(node)) node = node.items[Number(step)];
      else if (isMap(node)) {
        const pair: (typeof node.items)[number] | undefined = node.items.find(
          ({ key }) => isScalar(key) && key.value === step,
        );
        if (pair !== undefined) place = `${lineAt(pair.key.range[0])}: ${printable(String(step))}`;
        node = pair?.value;
      }
    }
    return place;
  };
  try {
    return { content: document.toJS() ?? {}, placeOf };
  } catch (failure) {
    throw new InputError(`${name}: ${causeOf(failure)}.`);
  }
}
