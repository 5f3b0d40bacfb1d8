/** The page around the figures. It loads nothing, and its policy lets only its own script run. */
import { createHash } from "node:crypto";
import { Markup, markup } from "../markup.js";
import { FONT } from "../palette.js";

const STYLE = `
body { font: 15px/1.45 ${FONT}; color: #1a1a1a; background: white; max-width: 1180px; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.6rem; margin-bottom: .2rem; overflow-wrap: anywhere }
h2 { font-size: 1.2rem; margin: 2.2rem 0 .6rem; padding-bottom: .2rem; border-bottom: 1px solid #ccc }
h3 { font-size: 1rem; margin: 1.2rem 0 .4rem }
p { color: #444; max-width: 60rem; margin: .4rem 0 }
.figures { display: flex; flex-wrap: wrap; gap: 1rem 1.5rem; align-items: flex-start }
figure { margin: 0; max-width: 100% }
figure > svg { display: block; max-width: 100%; height: auto }
figcaption { font-size: 13px; color: #444; width: 0; min-width: 100%; margin-top: .2rem }
button { font: inherit; color: #005a8e; background: none; border: 0; padding: 0; cursor: pointer; text-decoration: underline; white-space: nowrap }
.scrolls { overflow: auto; max-height: 36rem }
table { border-collapse: collapse; font-size: 13.5px; font-variant-numeric: tabular-nums; margin: .4rem 0 }
th, td { padding: .2rem .7rem; border-bottom: 1px solid #e4e4e4; text-align: right; white-space: nowrap }
th { position: sticky; top: 0; background: white; border-bottom-color: #888 }
.name { text-align: left }
details { margin: .5rem 0 }
summary { cursor: pointer; font-weight: bold }
pre { background: #f6f6f6; padding: .8rem; font-size: 12.5px; white-space: pre-wrap; overflow-wrap: anywhere }
@media print { button { display: none } figure { break-inside: avoid } .scrolls { max-height: none } }`;

const SCRIPT = `
document.addEventListener("click", ({ target }) => {
  if (!target.matches("button[data-file]")) return;
  const svg = new XMLSerializer().serializeToString(target.closest("figure").querySelector("svg"));
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  link.download = target.dataset.file;
  link.click();
});`;

export function page(title: string, body: Markup): string {
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`;
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${title}</title><style>${new Markup(STYLE)}</style></head>
<body><h1>${title}</h1>
${body}
${new Markup(`<script>${SCRIPT}</script>`)}</body></html>
`.text;
}

/** `name` becomes that of the saved file, and `note` follows it in the caption. */
export function figureOf(svg: Markup, name: string, note = ""): Markup {
  const file = `${name
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 80)}.svg`;
  return markup`<figure aria-label="${name}">${svg}<figcaption>${name}. ${note} <button data-file="${file}">Save as SVG</button></figcaption></figure>\n`;
}

export function section(heading: string, figures: readonly (Markup | false)[], note = ""): Markup | false {
  const introduction = note !== "" && markup`<p>${note}</p>`;
  return figures.some(Boolean) && markup`<h2>${heading}</h2>${introduction}<div class="figures">${figures}</div>\n`;
}

/** The first `nameColumns` are set to the left. */
export function htmlTable([header, ...rows]: readonly (readonly string[])[], nameColumns: number): Markup {
  const side = (column: number): Markup | false => column < nameColumns && markup` class="name"`;
  const heads = header.map((cell, column) => markup`<th${side(column)}>${cell}</th>`);
  const lines = rows.map(
    (row) => markup`<tr>${row.map((cell, column) => markup`<td${side(column)}>${cell}</td>`)}</tr>\n`,
  );
  return markup`<div class="scrolls"><table><thead><tr>${heads}</tr></thead><tbody>${lines}</tbody></table></div>`;
}

/** JSON with a line for each key, which `--config` takes as it stands. */
export function configBlock(config: object): Markup {
  const lines = Object.entries(config).map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  return markup`<pre>${`{\n${lines.join(",\n")}\n}`}</pre>`;
}
