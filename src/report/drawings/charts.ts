/** Charts as SVG, drawn by Vega-Lite. Users' names enter only as data, never as part of an expression. */
import * as vega from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { printable } from "../../base/text.js";
import { Markup } from "../markup.js";
import { colourOf, FONT } from "../palette.js";

const SHAPES = ["circle", "square", "triangle-up", "diamond", "triangle-down", "cross", "triangle-right"];
const DASHES = [
  [1, 0],
  [6, 3],
  [2, 2],
  [8, 3, 2, 3],
  [4, 4],
];
const PLOT = { width: 400, height: 260, widest: 760 };

const STYLE = {
  font: FONT,
  view: { stroke: null },
  axis: { labelFontSize: 11, titleFontSize: 12, titleFontWeight: "normal", gridColor: "#e8e8e8", labelLimit: 220 },
  legend: { labelFontSize: 12, titleFontSize: 12, labelLimit: 220, symbolLimit: 100, symbolOpacity: 1 },
};

// Without a canvas to measure text on, Vega takes a letter to be 0.8 em wide, which leaves wide empty margins.
const { textMetrics } = vega as unknown as { textMetrics: { width: unknown } };
textMetrics.width = (item: { fontSize?: number }, text: unknown): number =>
  Math.ceil(0.6 * (item.fontSize ?? 11) * String(text).length);

/** A value, with its interval if it has one. */
export interface Datum<X> {
  readonly series: string;
  readonly x: X;
  readonly y: number;
  readonly low?: number | null;
  readonly high?: number | null;
}

export interface ChartTitles {
  readonly x: string;
  readonly y: string;
  /** Every series of the page, so that each keeps its colour from chart to chart. By default, those in the data. */
  readonly series?: readonly string[];
}

/** Vega keeps names as the keys of plain objects, where "constructor" is taken. A space after it does not show. */
function nameOf(text: string): string {
  return text in Object.prototype ? `${text} ` : printable(text);
}

async function svgOf(data: readonly Datum<unknown>[], spec: object): Promise<Markup> {
  const values = data.map((datum) => ({
    ...datum,
    series: nameOf(datum.series),
    x: typeof datum.x === "string" ? nameOf(datum.x) : datum.x,
  }));
  const whole = { ...spec, data: { values }, background: "white", padding: 8, config: STYLE } as TopLevelSpec;
  const view = new vega.View(vega.parse(compile(whole).spec), { renderer: "none" });
  return new Markup(await view.toSVG().finally(() => view.finalize()));
}

/** Tells the series apart by one property. */
function bySeries(data: readonly Datum<unknown>[], titles: ChartTitles, styleOf: (index: number) => unknown): object {
  const domain = (titles.series ?? [...new Set(data.map(({ series }) => series))]).map(nameOf);
  const legend = domain.length > 1 ? { title: null } : null;
  return {
    field: "series",
    type: "nominal",
    scale: { domain, range: domain.map((_, index) => styleOf(index)) },
    legend,
  };
}

function intervals(title: string, encoding: object, mark: object = {}): object {
  return {
    transform: [{ filter: { field: "low", valid: true } }],
    mark: { type: "rule", strokeWidth: 1.4, clip: true, ...mark },
    encoding: { ...encoding, y: { field: "low", type: "quantitative", title }, y2: { field: "high" } },
  };
}

/** Lines with a marker and an interval at each point. What lies above `ceiling` is cut off. */
export function curves(data: readonly Datum<number>[], titles: ChartTitles, ceiling?: number): Promise<Markup> {
  const x = {
    field: "x",
    type: "quantitative",
    title: titles.x,
    scale: { zero: true, nice: 6 },
    axis: { tickCount: 6 },
  };
  const y = {
    field: "y",
    type: "quantitative",
    title: titles.y,
    scale: ceiling === undefined ? {} : { domain: [0, ceiling], nice: true },
  };
  const color = bySeries(data, titles, colourOf);
  const shape = bySeries(data, titles, (index) => SHAPES[index % SHAPES.length]);
  const layer = [
    { mark: { type: "line", strokeWidth: 1.6, clip: true }, encoding: { x, y, color } },
    intervals(titles.y, { x, color }),
    {
      mark: { type: "point", filled: true, size: 48, opacity: 1, clip: ceiling !== undefined },
      encoding: { x, y, color, shape },
    },
  ];
  return svgOf(data, { width: PLOT.width, height: PLOT.height, layer });
}

/** Values that hold from one x to the next, as lines that differ in colour and in dash. */
export function steps(
  data: readonly Datum<number>[],
  titles: ChartTitles,
  xScale: "linear" | "log" = "linear",
): Promise<Markup> {
  return svgOf(data, {
    width: PLOT.width,
    height: PLOT.height,
    mark: { type: "line", interpolate: "step-after", strokeWidth: 1.6 },
    encoding: {
      x: {
        field: "x",
        type: "quantitative",
        title: titles.x,
        scale: { type: xScale, nice: false, ...(xScale === "linear" && { zero: false }) },
        axis: { tickCount: 6 },
      },
      y: { field: "y", type: "quantitative", title: titles.y },
      color: bySeries(data, titles, colourOf),
      strokeDash: bySeries(data, titles, (index) => DASHES[index % DASHES.length]),
    },
  });
}

/** A group of bars for each x. With a single x, the series themselves label the axis. */
export function bars(given: readonly Datum<string>[], titles: ChartTitles): Promise<Markup> {
  const isGrouped = given.some((datum) => datum.x !== given[0].x);
  const data = isGrouped ? given : given.map((datum) => ({ ...datum, x: datum.series }));
  const width = Math.min(PLOT.widest, Math.max(140, data.length * (isGrouped ? 17 : 46)));
  const names = [...new Set(data.map((datum) => datum.x))];
  const isCrowded = Math.max(...names.map((name) => name.length)) * 6.5 > width / names.length;
  const place = {
    x: { field: "x", type: "nominal", title: titles.x || null, sort: null, axis: { labelAngle: isCrowded ? -35 : 0 } },
    ...(isGrouped && {
      xOffset: { field: "series", type: "nominal", scale: { domain: titles.series?.map(nameOf) }, sort: null },
    }),
  };
  const color = { ...bySeries(data, titles, colourOf), ...(!isGrouped && { legend: null }) };
  const layer = [
    {
      mark: { type: "bar", stroke: "white", strokeWidth: 0.5 },
      encoding: { ...place, y: { field: "y", type: "quantitative", title: titles.y, stack: null }, color },
    },
    intervals(titles.y, place, { color: "black" }),
  ];
  return svgOf(data, { width, height: PLOT.height * 0.8, layer });
}

/** A horizontal bar for each x, made of its series end to end. */
export function breakdown(given: readonly Datum<string>[], titles: ChartTitles): Promise<Markup> {
  const order = [...new Set(given.map(({ series }) => series))];
  const data = given.map((datum) => ({ ...datum, order: order.indexOf(datum.series) }));
  return svgOf(data, {
    width: 280,
    height: { step: 24 },
    mark: { type: "bar", stroke: "white", strokeWidth: 0.5 },
    encoding: {
      y: { field: "x", type: "nominal", title: null, sort: null },
      x: { field: "y", type: "quantitative", title: titles.y, axis: { tickCount: 5 } },
      color: bySeries(data, titles, colourOf),
      order: { field: "order", type: "quantitative" },
    },
  });
}
