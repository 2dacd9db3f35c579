// Decides, for each design of a file, which specification it belongs to and whether the library has it already.
import type { Transaction } from '../../db/database';
import type { Specification } from '../../db/generated/client';
import type { FileDesign } from '../../files/read-designs';
import type { Requirements } from '../../reactor/types';
import { findAlikeSpecifications, findStoredTwins, haveSameRequirements, haveSameWinding } from './duplicates';

export interface Destination {
  projectId: string;
  /** Without it, designs go to the project's specifications by their requirements. */
  specification?: Specification;
}

export interface PlannedDesign extends FileDesign {
  isDuplicate: boolean;
  /** The stored design: its twin or, once it is stored, itself. */
  designId: string | null;
  /** The same design, earlier in the same file. */
  repeats?: PlannedDesign;
}

/** The designs that share their requirements. */
export interface PlannedGroup {
  requirements: Requirements;
  /** Undefined if one has to be made. */
  specification?: Specification;
  designs: PlannedDesign[];
}

/**
 * A file may hold one winding under several names, as when it was built for several orders. So each stored twin
 * stands for only one of them, and for its namesake first.
 */
async function markDuplicates(
  db: Transaction,
  specifications: Specification[],
  designs: PlannedDesign[],
): Promise<void> {
  const claimed = new Set<string>();
  const candidates = new Map<PlannedDesign, Awaited<ReturnType<typeof findStoredTwins>>>();
  for (const design of designs) {
    design.repeats = [...candidates.keys()].find(
      ({ name, sheet }) => name === design.name && haveSameWinding(sheet, design.sheet),
    );
    if (!design.repeats) candidates.set(design, await findStoredTwins(db, specifications, design.sheet));
  }
  for (const needsSameName of [true, false]) {
    for (const [design, twins] of candidates) {
      design.designId ??=
        twins.find(({ id, name }) => !claimed.has(id) && (!needsSameName || name === design.name))?.id ?? null;
      if (design.designId) claimed.add(design.designId);
    }
  }
  for (const design of designs) design.isDuplicate = design.repeats !== undefined || design.designId !== null;
}

/** Fills in `isDuplicate` and `designId` of the designs. It stores nothing. */
export async function planImport(
  db: Transaction,
  destination: Destination,
  designs: PlannedDesign[],
): Promise<PlannedGroup[]> {
  const groups: PlannedGroup[] = [];
  for (const design of designs) {
    const { requirements } = design.sheet;
    const group = groups.find((candidate) => haveSameRequirements(candidate.requirements, requirements));
    if (group) group.designs.push(design);
    else groups.push({ requirements, designs: [design] });
  }
  for (const group of groups) {
    const alike = destination.specification
      ? [destination.specification]
      : await findAlikeSpecifications(db, destination.projectId, group.requirements);
    const open = alike.filter(({ archivedAt }) => archivedAt === null);
    group.specification = open.find(({ name }) => name === group.designs[0].specificationName) ?? open.at(0);
    await markDuplicates(db, alike, group.designs);
  }
  return groups;
}
