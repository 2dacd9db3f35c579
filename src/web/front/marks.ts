/** The designs of a front that the server recommends. */
export interface Marks {
  lightest?: { id: string } | null;
  lowestLoss?: { id: string } | null;
  compromise?: { id: string } | null;
  cheapest?: { id: string; lifetimeCost: number } | null;
}

export const MARKS = [
  { key: 'lightest', label: 'Lightest', intent: 'MATERIAL_SAVING' },
  { key: 'compromise', label: 'Compromise', intent: 'COMPROMISE' },
  { key: 'lowestLoss', label: 'Lowest loss', intent: 'LOSS_SAVING' },
  { key: 'cheapest', label: 'Cheapest', intent: 'LOWEST_COST' },
] as const;

export function marksOf(marks: Marks, designId: string): (typeof MARKS)[number][] {
  return MARKS.filter(({ key }) => marks[key]?.id === designId);
}
