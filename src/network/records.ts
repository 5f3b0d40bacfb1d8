/**
 * The host's map of the kernel's records, which `kernel/records.ts` declares and explains. Places are counted in
 * 32-bit words, and a double takes two.
 */

export const Shared = {
  at: 16,
  cycle: 0,
  bufferWrites: 2,
  unreadFlits: 4,
  vcGrants: 6,
  slot: 8,
  forks: 11,
  controlFlits: 12,
} as const;
export const Port = { at: 32, words: 6, flits: 0, wheel: 2, outputDelay: 3, creditDelay: 4 } as const;
export const Channel = {
  at: 512,
  words: 16,
  flits: 0,
  credits: 1,
  output: 2,
  outputPort: 3,
  front: 4,
  unsent: 6,
  owner: 7,
} as const;
export const Lane = { words: 8, freeVcs: 0, sender: 1, outputLane: 2 } as const;
export const LinkLoad = { words: 4, packets: 0, flits: 2 } as const;
export const Source = { words: 6, packet: 0, lane: 1, vcs: 2, channel: 3 } as const;
export const Reservation = { words: 2 } as const;
export const PacketRecord = {
  words: 18,
  arrived: 0,
  created: 2,
  messageId: 4,
  channel: 6,
  hops: 7,
  flits: 8,
  vnet: 9,
  targetRouter: 10,
  isTree: 11,
  legalPorts: 12,
  ejectionPort: 13,
  delivers: 14,
  fate: 15,
} as const;

/** The `output` of a channel whose front packet has branches instead of one output. */
export const FORKED = -2;
