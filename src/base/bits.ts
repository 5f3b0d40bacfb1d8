/** Index of the lowest set bit of a non-zero mask. */
export function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

export function countBits(mask: number): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The indices of the set bits, ascending. It allocates, so hot loops walk the mask instead. */
export function bitsOf(mask: number): number[] {
  const bits: number[] = [];
  for (let rest = mask; rest !== 0; rest &= rest - 1) bits.push(lowestBit(rest));
  return bits;
}

/** A mask of the lowest `count` bits, for counts up to 32. */
export function lowBits(count: number): number {
  return count >= 32 ? -1 : ((1 << count) - 1) | 0;
}

/** The number of bits that index `count` things. */
export function bitsToIndex(count: number): number {
  return count <= 1 ? 0 : 32 - Math.clz32(count - 1);
}
