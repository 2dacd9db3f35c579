export function sum<Item>(items: readonly Item[], term: (item: Item, index: number) => number): number {
  return items.reduce((total, item, index) => total + term(item, index), 0);
}
