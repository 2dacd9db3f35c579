/** A binary min-heap of the integers below `capacity`, whose costs may change while they wait. */
export class CostHeap {
  private readonly items: Int32Array;
  /** Where each item stands in `items`; -1 before it is added. */
  private readonly places: Int32Array;
  private readonly costs: Float64Array;
  private size = 0;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.places = new Int32Array(capacity).fill(-1);
    this.costs = new Float64Array(capacity);
  }

  /** Adds the item, or changes its cost. */
  set(item: number, cost: number): void {
    this.costs[item] = cost;
    this.settle(item, this.places[item] < 0 ? this.size++ : this.places[item]);
  }

  /** Removes the cheapest item and returns it. */
  pop(): number {
    const cheapest = this.items[0];
    this.size--;
    if (this.size > 0) this.settle(this.items[this.size], 0);
    this.places[cheapest] = -1;
    return cheapest;
  }

  /** Moves the item up or down from `start` to where its cost belongs. */
  private settle(item: number, start: number): void {
    const { items, costs, size } = this;
    const cost = costs[item];
    let place = start;
    while (place > 0 && costs[items[(place - 1) >> 1]] > cost) {
      this.put(items[(place - 1) >> 1], place);
      place = (place - 1) >> 1;
    }
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && costs[items[child + 1]] < costs[items[child]]) child++;
      if (costs[items[child]] >= cost) break;
      this.put(items[child], place);
      place = child;
    }
    this.put(item, place);
  }

  private put(item: number, place: number): void {
    this.items[place] = item;
    this.places[item] = place;
  }
}
