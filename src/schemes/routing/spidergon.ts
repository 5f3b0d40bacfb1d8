/**
 * Minimal routes on a Spidergon: round the ring to a target within a quarter of it, and otherwise across once.
 * The three routings differ in when they may cross.
 */
import type { Head, Routing } from "../../network/scheme.js";
import { ACROSS_PORT, LEFT_PORT, RIGHT_PORT, Spidergon } from "../../topology/spidergon.js";
import { defineRouting, type RoutingDefinition } from "../definitions.js";

const RIGHT = 1 << RIGHT_PORT;
const LEFT = 1 << LEFT_PORT;
const ACROSS = 1 << ACROSS_PORT;

/** The class of an across hop that is not the packet's last. */
const EARLY_CROSSING = 1 << 1;

/** `choose` narrows the outputs of a head that could either cross now or go on round the ring. */
function spidergonRules(
  routers: number,
  choose: (ring: number) => number,
): Required<Pick<Routing, "legalPorts" | "legalVcs" | "nextHeader">> {
  const half = routers / 2;
  const diameter = Math.ceil(routers / 4);
  const aheadOf = ({ dx }: Head): number => (dx < 0 ? dx + routers : dx);
  // The two datelines are opposite each other, so that crossing over does not change which one comes next.
  const isPastDateline = ({ router, header }: Head, port: number): number =>
    port !== ACROSS_PORT && router % half === (port === RIGHT_PORT ? half - 1 : 0) ? 1 : header;
  return {
    legalPorts: (head) => {
      const ahead = aheadOf(head);
      if (ahead === half) return ACROSS;
      if (ahead <= diameter) return RIGHT;
      if (ahead >= routers - diameter) return LEFT;
      return choose(ahead < half ? LEFT : RIGHT);
    },
    legalVcs: (head, port) => {
      if (port === ACROSS_PORT) return aheadOf(head) === half ? 1 << 0 : EARLY_CROSSING;
      return 1 << isPastDateline(head, port);
    },
    nextHeader: isPastDateline,
  };
}

const ON_SPIDERGON: Partial<RoutingDefinition> = {
  vcs: 2,
  allowsConcentration: true,
  refusal: (topology) => (topology instanceof Spidergon ? undefined : "it needs --topology spidergon."),
};

export const acrossFirst = defineRouting({
  ...ON_SPIDERGON,
  name: "afirst",
  summary: "across first, then round the ring",
  create: ({ topology }) => spidergonRules(topology.routerCount, () => ACROSS),
});

export const acrossLast = defineRouting({
  ...ON_SPIDERGON,
  name: "alast",
  summary: "round the ring, then across last",
  create: ({ topology }) => spidergonRules(topology.routerCount, (ring) => ring),
});

export const acrossAnywhere = defineRouting({
  ...ON_SPIDERGON,
  name: "spider-adaptive",
  summary: "across at any router of a minimal route",
  selection: "across-if-free",
  create: ({ topology }): Routing => ({
    ...spidergonRules(topology.routerCount, (ring) => ring | ACROSS),
    escapeVcs: (_head, port) => (port === ACROSS_PORT ? ~EARLY_CROSSING : -1),
    emptyOnlyVcs: EARLY_CROSSING,
    emptyOnlyPorts: ACROSS,
  }),
});
