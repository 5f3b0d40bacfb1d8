import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// The package finds itself by name, since bundling moves each module to another folder.
const requireHere = createRequire(import.meta.url);

/** The release, as `package.json` states it. */
export const VERSION: string = requireHere("cohmesh/package.json").version;

export function packageFolder(): string {
  return dirname(requireHere.resolve("cohmesh/package.json"));
}

/** The file that `import "cohmesh"` loads. */
export function libraryFile(): string {
  return requireHere.resolve("cohmesh");
}

export function builtFile(name: string): string {
  return join(packageFolder(), "dist", name);
}

let knownBuildId: string | undefined;

/** A digest of the simulator's code, which tells apart the builds of one release. */
export function buildId(): string {
  knownBuildId ??= readFileSync(builtFile("build-id"), "utf8");
  return knownBuildId;
}
