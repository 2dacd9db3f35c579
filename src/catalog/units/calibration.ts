// The factors at which the model meets the tested units.
import type { Database } from '../../db/database';
import { Prisma } from '../../db/generated/client';
import { UserError } from '../../errors';
import { phrase } from '../../i18n';
import { offload } from '../../offload/pool';
import type { Evaluation, TestQuantity } from '../../reactor/testing/evaluation';
import { QUORUM, type fitFactor } from '../../reactor/testing/fit';
import { shopAccess, type Actor } from '../access';
import { all, among } from '../designs/conditions';
import { specificationConditions } from '../designs/specification-filter';
import { adoptFactors } from '../shops/profiles';

const fitSamples = offload<typeof fitFactor>('reactor/testing/fit', 'fitFactor');

/** The latest records count. A shop's practice changes, and the fit stays quick. */
export const MAX_CALIBRATION_RECORDS = 5000;

interface Factor {
  quantity: TestQuantity;
  /** What good units differ by at the least: scatter, and the instrument. */
  leastSigma: number;
  /** The requirement's value for a ratio of measured to computed. */
  valueOf(factor: number): number;
}

const FACTORS = {
  inductanceFactor: { quantity: 'INDUCTANCE', leastSigma: 0.003, valueOf: (factor) => factor },
  coolingFactor: { quantity: 'RISE', leastSigma: 0.03, valueOf: (factor) => factor },
  strayLossPercent: { quantity: 'LOSS', leastSigma: 0.015, valueOf: (factor) => 100 * (factor - 1) },
} satisfies Record<string, Factor>;

export type FactorName = keyof typeof FACTORS;

export interface CalibrationPoint {
  designId: string;
  serialNumber: string;
  powerKvar: number;
  value: number;
  used: boolean;
}

export interface FactorFit {
  name: FactorName;
  value: number | null;
  count: number;
  spreadPercent: number | null;
  leftOutErrorPercent: number | null;
  adoptable: boolean;
  points: CalibrationPoint[];
}

export type Calibration = Record<FactorName, number | null> & { fits: FactorFit[] };

type Tested = Omit<CalibrationPoint, 'value' | 'used'> & { coil: string; evaluation: Evaluation };

/** @param records The latest first: of a coil that was tested again, the latest reading counts. */
async function fitOf(name: FactorName, records: Tested[]): Promise<FactorFit> {
  const { quantity, leastSigma, valueOf }: Factor = FACTORS[name];
  const byCoil = new Map<string, Tested & { factor: number; questioned: boolean }>();
  for (const record of records) {
    const { factor, questioned = false } = record.evaluation.results.find((each) => each.quantity === quantity) ?? {};
    if (factor != null && !byCoil.has(record.coil)) byCoil.set(record.coil, { ...record, factor, questioned });
  }
  const samples = [...byCoil.values()];
  const readings = samples.map(({ factor, questioned }) => ({ factor, questioned }));
  const fit = readings.length > 0 ? await fitSamples(readings, leastSigma) : null;
  const count = fit?.used.filter(Boolean).length ?? 0;
  return {
    name,
    // Spiders and terminals cannot give power back, and no requirement takes a negative value.
    value: fit && Math.max(0, valueOf(fit.factor)),
    count,
    spreadPercent: fit?.spreadPercent ?? null,
    leftOutErrorPercent: fit?.leftOutErrorPercent ?? null,
    adoptable: count >= QUORUM,
    points: samples.map((sample, index) => ({ ...sample, value: valueOf(sample.factor), used: !!fit?.used[index] })),
  };
}

/** From the standing records that the actor can see, archived projects included. */
export async function calibrate(
  { prisma }: Database,
  actor: Actor,
  projectIds?: string[] | null,
): Promise<Calibration> {
  const conditions = [
    ...specificationConditions(actor, { includeArchived: true }, 's.id'),
    ...among('projectIds', projectIds, 's.project_id'),
    Prisma.sql`r.withdrawn_at IS NULL`,
  ];
  const records = await prisma.$queryRaw<Tested[]>`
    SELECT r.design_id AS "designId", r.serial_number AS "serialNumber", s.power_kvar AS "powerKvar", r.evaluation,
      concat_ws(' ', r.design_id, r.measurements ->> 'middleCoil', r.serial_number) AS coil
    FROM test_records r JOIN specifications s ON s.id = r.specification_id WHERE ${all(conditions)}
    ORDER BY coalesce(r.tested_on, r.created_at::date) DESC, r.id DESC LIMIT ${MAX_CALIBRATION_RECORDS}`;
  const fits = await Promise.all((Object.keys(FACTORS) as FactorName[]).map((name) => fitOf(name, records)));
  return {
    ...(Object.fromEntries(fits.map(({ name, value }) => [name, value])) as Record<FactorName, number | null>),
    fits,
  };
}

/** Writes the factors that rest on enough units into a new version of the shop's profile. */
export async function adoptCalibration(
  database: Database,
  actor: Actor,
  shopId: string,
  projectIds?: string[] | null,
): Promise<Calibration> {
  await shopAccess.require(database.prisma, actor, shopId, 'OWNER', 'shopId');
  const calibration = await calibrate(database, actor, projectIds);
  const fits = calibration.fits.filter(({ adoptable }) => adoptable);
  if (fits.length === 0) {
    throw new UserError(
      'CONFLICT',
      phrase('No factor rests on {{count}} units that agree. Record more tests first.', { count: QUORUM }),
    );
  }
  const factors = Object.fromEntries(fits.map(({ name, value }) => [name, Number(value?.toPrecision(4))]));
  const note = fits.map(({ name, count }) => `${name} ${factors[name]} (n = ${count})`).join(', ');
  await database.prisma.$transaction((db) => adoptFactors(db, actor, shopId, factors, note));
  return calibration;
}
