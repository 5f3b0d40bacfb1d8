import { statSync } from "node:fs";
import { register } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as z from "zod";
import { causeOf, InputError } from "../base/errors.js";
import { libraryFile } from "../base/package.js";
import { printable } from "../base/text.js";
import { MAX_VCS } from "../network/options.js";
import { registerFamily } from "./catalogue.js";
import type { Family, RoutingDefinition } from "./definitions.js";

const name = z.string().regex(/^[a-z0-9][a-z0-9-]*$/, "a name is lower-case letters, digits and hyphens");
const named = { name, summary: z.string() };
const part = { ...named, create: z.function() };
const classes = z.int().min(1).max(MAX_VCS);
const routingSchema = z.looseObject({
  ...part,
  vcs: z.union([classes, z.array(classes), z.function()]),
  selection: name,
});
const familySchema = z
  .strictObject({
    title: z.string(),
    routings: z.array(routingSchema),
    selections: z.array(z.looseObject(part)),
    multicasts: z.array(z.looseObject({ ...part, ejectionChannels: z.int().min(1) })),
    arbiters: z.array(z.looseObject(part)),
    schemes: z.array(z.looseObject({ ...named, routing: name })),
  })
  .partial();

const loaded = new Set<string>();

/**
 * Runs a module and registers its default export: a routing or a family. A routing that no scheme of the module
 * uses becomes a scheme of its own name. The module can import "cohmesh" wherever it lies.
 */
export async function loadPlugin(path: string): Promise<void> {
  const title = printable(path);
  const url = pathToFileURL(resolve(path)).href;
  if (loaded.has(url)) return;
  if (loaded.size === 0) resolveLibraryName();
  let exported: unknown;
  try {
    statSync(path);
    exported = (await import(url)).default;
  } catch (error) {
    throw new InputError(`${title}: cannot load the plug-in: ${causeOf(error)}.`);
  }
  registerFamily(familyOf(exported, title));
  loaded.add(url);
}

function resolveLibraryName(): void {
  const library = JSON.stringify(pathToFileURL(libraryFile()).href);
  const hook = `export const resolve = (name, context, next) => next(name === "cohmesh" ? ${library} : name, context);`;
  register(`data:text/javascript,${encodeURIComponent(hook)}`);
}

function familyOf(exported: unknown, title: string): Family {
  if (typeof exported !== "object" || exported === null) {
    throw new InputError(
      `${title}: its default export must be a routing from defineRouting, or an object with lists such as "routings" and "schemes".`,
    );
  }
  const given = ("name" in exported ? { routings: [exported as RoutingDefinition] } : exported) as Partial<Family>;
  const issue = familySchema.safeParse(given).error?.issues[0];
  if (issue !== undefined)
    throw new InputError(`${title}: ${issue.path.join(".") || "its default export"}: ${issue.message}.`);
  const { routings = [], schemes = [] } = given;
  const unused = routings.filter((routing) => !schemes.some((scheme) => scheme.routing === routing.name));
  return {
    ...given,
    title,
    schemes: [...schemes, ...unused.map(({ name: own, summary }) => ({ name: own, summary, routing: own }))],
  };
}
