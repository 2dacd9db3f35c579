import { COLORS } from '../charts/series';
import type { ChoiceFragment, SideFragment } from '../generated/graphql';

export const SIDES = [
  { key: 'materialSaving', intent: 'MATERIAL_SAVING', color: COLORS.blue, symbol: 'circle' },
  { key: 'lowestCost', intent: 'LOWEST_COST', color: COLORS.green, symbol: 'rect' },
  { key: 'lossSaving', intent: 'LOSS_SAVING', color: COLORS.orange, symbol: 'triangle' },
] as const;

export type SideKey = (typeof SIDES)[number]['key'];

/** A side is missing where it is left out. At least one is there. */
export type Row = Omit<ChoiceFragment, SideKey> & Partial<Record<SideKey, SideFragment & { selected: boolean }>>;

export function rowOf(choice: ChoiceFragment, selectedOnly: boolean): Row {
  const sides = SIDES.map(({ key }) => {
    const selected = key === 'lowestCost' || choice[`${key}Source`] === 'SELECTION';
    return [key, choice[key] && (selected || !selectedOnly) ? { ...choice[key], selected } : undefined];
  });
  return { ...choice, ...Object.fromEntries(sides) };
}

/** Its outer two designs side by side, or its only one. */
export function addressOf(row: Row): string {
  const ids = SIDES.flatMap(({ key }) => row[key]?.id ?? []);
  return ids.length > 1 ? `/compare/designs?baseline=${ids[0]}&candidate=${ids.at(-1)}` : `/designs/${ids[0]}`;
}
