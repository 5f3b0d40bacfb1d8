import { InputError } from "../base/errors.js";
import type { Settings } from "../config/schema.js";
import { parseSettings } from "../config/settings.js";
import { startsWith } from "./io/byte-reader.js";
import type { Input } from "./io/input.js";
import { parseYaml, withSmallFile } from "./io/yaml-document.js";
import { NATIVE_MAGIC } from "./messages/native-format.js";

/** Reads settings from YAML or JSON, or those of the network on which a native message trace was made. */
export function readConfigFile(path: string): Promise<Settings> {
  return withSmallFile(path, async (input, bytes) => {
    const text = startsWith(bytes, NATIVE_MAGIC) ? await recordedConfig(input) : bytes;
    const { content, placeOf } = parseYaml(input.name, text);
    return parseSettings(content, placeOf);
  });
}

async function recordedConfig(input: Input): Promise<Buffer> {
  const { header } = await (await import("./messages/native-reader.js")).openNativeTrace(input);
  if (header.configJson === undefined)
    throw new InputError(`${input.name}: this trace was not saved from a run, so it has no settings.`);
  return Buffer.from(header.configJson);
}
