/** A first-in, first-out queue on a growing ring. */
export class Fifo<T> {
  private ring: (T | undefined)[] = [undefined, undefined];
  private front = 0;
  private count = 0;

  get size(): number {
    return this.count;
  }

  push(item: T): void {
    if (this.count === this.ring.length) this.grow();
    this.ring[(this.front + this.count++) & (this.ring.length - 1)] = item;
  }

  /** Keeps a sorted queue sorted. It takes a step for each item that the new one overtakes. */
  insert(item: T, compare: (a: T, b: T) => number): void {
    this.push(item);
    const { ring, front } = this;
    const mask = ring.length - 1;
    let place = front + this.count - 1;
    for (; place > front && compare(ring[(place - 1) & mask] as T, item) > 0; place--)
      ring[place & mask] = ring[(place - 1) & mask];
    ring[place & mask] = item;
  }

  first(): T | undefined {
    return this.ring[this.front];
  }

  /** The item `index` places behind the first. */
  at(index: number): T {
    return this.ring[(this.front + index) & (this.ring.length - 1)] as T;
  }

  last(): T | undefined {
    return this.ring[(this.front + this.count - 1) & (this.ring.length - 1)];
  }

  shift(): T | undefined {
    if (this.count === 0) return undefined;
    const item = this.ring[this.front];
    this.ring[this.front] = undefined;
    this.front = (this.front + 1) & (this.ring.length - 1);
    this.count--;
    return item;
  }

  private grow(): void {
    const { ring, front } = this;
    this.ring = ring.slice(front).concat(ring.slice(0, front), new Array<undefined>(ring.length).fill(undefined));
    this.front = 0;
  }
}
