import { printable } from "../base/text.js";

/** HTML or SVG in which all text is already escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join("");
  if (content === false || content === undefined) return "";
  if (typeof content === "number") return String(Math.round(content * 100) / 100);
  const lines = String(content).split("\n").map(printable);
  return lines.join("\n").replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** A template in which whatever is not `Markup` stays text. Numbers are coordinates, and keep two decimals. */
export function markup(literals: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(literals.reduce((text, literal, index) => text + render(contents[index - 1]) + literal));
}
