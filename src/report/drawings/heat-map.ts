import { scheme } from "vega";
import { figure } from "../../base/text.js";
import { range } from "../../config/values.js";
import type { RunResult } from "../../simulation/result.js";
import { createTopology } from "../../topology/create.js";
import { type Markup, markup } from "../markup.js";
import { type FloorPlan, lineEnds, sideBySide, svgOf } from "./floor-plan.js";

const LEGEND = { width: 240, height: 58, steps: 40, margin: 24 };
const PITCH_FOR_NUMBERS = 36;

/** Viridis, from light to dark: its lightness alone gives the order, in any colour vision and in grey. */
function heat(share: number): string {
  return scheme("viridis")(1 - share);
}

/** Each link's load, layer by layer. The colours span the loads from 0 to `fullScale`. */
export function heatMap({ config, links }: Pick<RunResult, "config" | "links">, fullScale: number): Markup {
  const grid = createTopology(config);
  const plan = sideBySide(grid);
  const radius = plan.pitch * 0.2;
  const marks = links.map(({ from, to, utilization }) => {
    const colour = heat(fullScale === 0 ? 0 : utilization / fullScale);
    const tip = markup`<title>${from} → ${to}: ${figure(utilization)} flits/cycle</title>`;
    const climb = Math.sign(grid.z[to] - grid.z[from]) * (Math.abs(grid.z[to] - grid.z[from]) > 1 ? -1 : 1);
    if (climb !== 0) return markup`<polygon points="${triangle(plan, from, climb)}" fill="${colour}">${tip}</polygon>`;
    const ends = lineEnds(plan.placeOf(from), plan.endOf(from, to), radius, plan.pitch * 0.065);
    return markup`<line ${ends} stroke="${colour}">${tip}</line>`;
  });
  const routers = range(0, grid.routerCount - 1).map((router) => {
    const { x, y } = plan.placeOf(router);
    const number = plan.pitch >= PITCH_FOR_NUMBERS && markup`<text x="${x}" y="${y + 3}">${router}</text>`;
    return markup`<circle cx="${x}" cy="${y}" r="${radius}" fill="white" stroke="#888"/>${number}`;
  });
  const size = { width: Math.max(plan.width, LEGEND.width + 2 * LEGEND.margin), height: plan.height + LEGEND.height };
  const body = markup`<g stroke-width="${plan.pitch * 0.11}">${marks}</g><g text-anchor="middle" font-size="9">${routers}</g>${legend(plan.height, fullScale)}`;
  return svgOf("Link load", plan, size, body);
}

/** A vertical link is a triangle beside its router, pointing up or down. */
function triangle({ placeOf, pitch }: FloorPlan, router: number, climb: number): Markup {
  const { x, y } = placeOf(router);
  const [centre, base, tip] = [x + climb * 0.3 * pitch, y - climb * 0.19 * pitch, y - climb * 0.43 * pitch];
  return markup`${centre - 0.12 * pitch},${base} ${centre + 0.12 * pitch},${base} ${centre},${tip}`;
}

function legend(top: number, fullScale: number): Markup {
  const { width, steps, margin } = LEGEND;
  const swatches = range(0, steps - 1).map(
    (step) =>
      markup`<rect x="${(step * width) / steps}" y="20" width="${width / steps + 0.5}" height="12" fill="${heat(step / (steps - 1))}"/>`,
  );
  const ticks = [0, 0.5, 1].map(
    (share) =>
      markup`<text x="${share * width}" y="46" text-anchor="middle">${figure(Number((share * fullScale).toPrecision(3)))}</text>`,
  );
  return markup`<g transform="translate(${margin} ${top})"><text y="14">link load (flits/cycle)</text>${swatches}${ticks}</g>`;
}
