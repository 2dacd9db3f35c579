// A file that is saved again, above all as CSV, keeps only the digits that it showed. So designs are compared within
// what a calculation sheet shows, which no hash could do.
import type { Transaction } from '../../db/database';
import type { Specification } from '../../db/generated/client';
import type { CalculationSheet, Requirements } from '../../reactor/types';
import { loadSheets } from '../designs/sheets';
import { requirementsOf } from '../specifications';

/** Half of the 0.01 mm that sheets show, and a little for rounding. */
const LENGTH_TOLERANCE_MM = 0.0051;
const TURNS_TOLERANCE = 0.0005;
/** Spreadsheet programs show a number of no set format to six digits or more. */
const REQUIREMENT_TOLERANCE = 1e-5;
/** Far more than the other tolerances can move a mass; it only narrows the search. */
const MASS_TOLERANCE = 0.01;

function around(value: number, tolerance: number): { gte: number; lte: number } {
  return { gte: value - tolerance, lte: value + tolerance };
}

function isAlike(first: unknown, second: unknown): boolean {
  if (typeof first === 'number' && typeof second === 'number') {
    return Math.abs(first - second) <= REQUIREMENT_TOLERANCE * Math.abs(first);
  }
  if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return first === second;
  const [own, other] = [Object.entries(first), new Map(Object.entries(second))];
  return own.length === other.size && own.every(([key, value]) => isAlike(value, other.get(key)));
}

export function haveSameRequirements(first: Requirements, second: Requirements): boolean {
  return isAlike(first.rating, second.rating) && isAlike(first, second);
}

function haveSameLayers(first: CalculationSheet, second: CalculationSheet): boolean {
  const sameLength = (one: number, other: number): boolean => Math.abs(one - other) <= LENGTH_TOLERANCE_MM;
  return (
    first.layerCount === second.layerCount &&
    first.encapsulationCount === second.encapsulationCount &&
    first.encapsulations.every(({ wireDiameterMm, strands, layers }, index) => {
      const other = second.encapsulations[index];
      return (
        sameLength(wireDiameterMm, other.wireDiameterMm) &&
        strands === other.strands &&
        layers.length === other.layers.length &&
        layers.every(
          ({ turns, meanDiameterMm, heightMm }, position) =>
            Math.abs(turns - other.layers[position].turns) <= TURNS_TOLERANCE &&
            sameLength(meanDiameterMm, other.layers[position].meanDiameterMm) &&
            sameLength(heightMm, other.layers[position].heightMm),
        )
      );
    })
  );
}

export function haveSameWinding(first: CalculationSheet, second: CalculationSheet): boolean {
  const middleOf = (sheet: CalculationSheet): CalculationSheet => sheet.set?.phases[1] ?? sheet;
  return haveSameLayers(first, second) && haveSameLayers(middleOf(first), middleOf(second));
}

/** The project's specifications with these requirements, archived ones too, oldest first. */
export async function findAlikeSpecifications(
  db: Transaction,
  projectId: string,
  requirements: Requirements,
): Promise<Specification[]> {
  const { powerKvar, voltageV } = requirements.rating;
  const near = await db.specification.findMany({
    where: {
      projectId,
      powerKvar: around(powerKvar, REQUIREMENT_TOLERANCE * powerKvar),
      voltageV: around(voltageV, REQUIREMENT_TOLERANCE * voltageV),
    },
    orderBy: { id: 'asc' },
  });
  return near.filter((specification) => haveSameRequirements(requirements, requirementsOf(specification)));
}

/** The designs of these specifications that have this winding, however they came into the library, oldest first. */
export async function findStoredTwins(
  db: Transaction,
  specifications: Specification[],
  sheet: CalculationSheet,
): Promise<{ id: string; name: string | null }[]> {
  if (specifications.length === 0) return [];
  const near = await db.design.findMany({
    select: { id: true, name: true },
    where: {
      specificationId: { in: specifications.map(({ id }) => id) },
      layerCount: sheet.layerCount,
      massKg: around(sheet.massKg, MASS_TOLERANCE * sheet.massKg),
      outerDiameterMm: around(sheet.outerDiameterMm, 2 * LENGTH_TOLERANCE_MM),
      heightMm: around(sheet.heightMm, LENGTH_TOLERANCE_MM),
    },
  });
  if (near.length === 0) return [];
  // Sorted here, because Prisma cannot split a long `in` list that has an order.
  near.sort((one, other) => (one.id < other.id ? -1 : 1));
  const ids = near.map(({ id }) => id);
  const sheets = await loadSheets({ prisma: db }, ids);
  return near.filter(({ id }) => haveSameWinding(sheet, sheets.get(id) as CalculationSheet));
}
