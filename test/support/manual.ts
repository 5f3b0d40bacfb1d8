import { readFileSync } from "node:fs";

/** A page's shell blocks, in order, and the files that it says to save. */
export function readPage(path: string) {
  const text = readFileSync(path, "utf8");
  const scripts = [...text.matchAll(/^```sh\n(.*?)^```/gms)].map(([, script]) => script);
  const files = [...text.matchAll(/Save (?:it|this) as\s`(\S+)`:\s+```\w+\n(.*?)^```/gms)].map(([, name, content]) => ({
    name,
    content,
  }));
  return { scripts, files };
}

/** Stops at the first failure. The servers that the script starts must still be up at its end, and are then ended. */
export function strictly(script: string) {
  return `set -euo pipefail
servers=()
trap '((\${#servers[@]} == 0)) || kill "\${servers[@]}"; wait' EXIT
${script.replace(/&( +#.*)?$/gm, "& servers+=($!)")}
for server in "\${servers[@]}"; do kill -0 "$server"; done`;
}
