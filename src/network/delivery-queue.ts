import { Fifo } from "../base/fifo.js";
import { byArrival, type Delivery } from "./seam.js";

/** Deliveries whose cycle is certain, waiting for time to reach them. */
export class DeliveryQueue {
  /** The cycle of the latest delivery ever added. */
  lastCycle = 0;
  private readonly deliveries = new Fifo<Delivery>();

  get nextCycle(): number {
    return this.deliveries.first()?.cycle ?? Number.POSITIVE_INFINITY;
  }

  add(delivery: Delivery): void {
    this.deliveries.insert(delivery, byCycle);
    if (delivery.cycle > this.lastCycle) this.lastCycle = delivery.cycle;
  }

  /** Removes and returns the deliveries up to a cycle, in order. */
  takeUpTo(cycle: number): Delivery[] {
    const { deliveries } = this;
    const taken: Delivery[] = [];
    while (deliveries.size > 0 && deliveries.at(0).cycle <= cycle) taken.push(deliveries.shift() as Delivery);
    return taken.length > 1 ? taken.sort(byArrival) : taken;
  }
}

function byCycle(a: Delivery, b: Delivery): number {
  return a.cycle - b.cycle;
}
