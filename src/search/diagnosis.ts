// Why a front is empty or hemmed in.
import type { CalculationSheet } from '../reactor/types';
import { reachableBounds, widestBounds } from './bounds';
import type { Diagnosis } from './diagnosis-words';
import { MAX_SHORTFALL } from './synthesis/layers/build';
import type { Bounds, Range, SearchPlan } from './types';

export type { Diagnosis };

/** A front presses against a bound if this share of its designs lie at it. */
const PRESSING_SHARE = 0.25;
/** A diameter this near to its bound, as a share of it, lies at it. */
const AT_BOUND = 0.01;

interface Side {
  name: keyof Bounds;
  end: keyof Range;
}

function valuesOf(sheet: CalculationSheet, name: keyof Bounds): number[] {
  return name === 'strands' ? sheet.encapsulations.map(({ strands }) => strands) : [sheet[name]];
}

/** The bounds that could be moved outward. */
function movableSides({ requirements, settings: { bounds } }: SearchPlan): Side[] {
  const widest = widestBounds(requirements);
  return (Object.keys(widest) as (keyof Bounds)[]).flatMap((name): Side[] => [
    ...(bounds[name].min > widest[name].min ? [{ name, end: 'min' as const }] : []),
    ...(bounds[name].max < widest[name].max ? [{ name, end: 'max' as const }] : []),
  ]);
}

function nearness(name: keyof Bounds, bound: number): number {
  return name.endsWith('Mm') ? AT_BOUND * bound : 0;
}

/** A range in which a value would lie at both ends was fixed on purpose. */
function isFixed(bounds: Bounds, name: keyof Bounds): boolean {
  const { min, max } = bounds[name];
  return min + nearness(name, min) >= max - nearness(name, max);
}

function liesAt(sheet: CalculationSheet, bounds: Bounds, { name, end }: Side): boolean {
  const bound = bounds[name][end];
  const near = nearness(name, bound);
  return valuesOf(sheet, name).some((value) => (end === 'max' ? value >= bound - near : value <= bound + near));
}

export function explainPressedBounds(plan: SearchPlan, front: CalculationSheet[]): Diagnosis[] {
  const { bounds } = plan.settings;
  return movableSides(plan).flatMap((side): Diagnosis[] => {
    const count = front.filter((sheet) => liesAt(sheet, bounds, side)).length;
    if (isFixed(bounds, side.name) || count < PRESSING_SHARE * front.length) return [];
    return [
      { code: 'FRONT_AT_BOUND', values: { ...side, bound: bounds[side.name][side.end], count, total: front.length } },
    ];
  });
}

function explainBounds(plan: SearchPlan, nearest: CalculationSheet): Diagnosis[] {
  const { bounds } = plan.settings;
  const pressed = movableSides(plan).filter((side) => liesAt(nearest, bounds, side));
  const fixed = new Set(pressed.map(({ name }) => name).filter((name) => isFixed(bounds, name)));
  return [
    ...[...fixed].map((name): Diagnosis => ({ code: 'BOUND_FIXED', values: { name } })),
    ...pressed
      .filter(({ name }) => !fixed.has(name))
      .map((side): Diagnosis => ({
        code: 'NEAREST_AT_BOUND',
        values: { ...side, bound: bounds[side.name][side.end] },
      })),
  ];
}

export function explainEmptyFront(plan: SearchPlan, nearest: CalculationSheet | null): Diagnosis[] {
  const { requirements, settings } = plan;
  const { maxOuterDiameterMm, minInductanceErrorPercent: least, maxInductanceErrorPercent: most } = requirements.limits;
  if (!nearest) return [{ code: 'NO_BALANCE', values: maxOuterDiameterMm === null ? {} : { maxOuterDiameterMm } }];

  const { massKg, lossW, encapsulationCount, layerCount, innerDiameterMm, outerDiameterMm, meanWireDiameterMm } =
    nearest;
  const findings: Diagnosis[] = [
    { code: 'NO_FEASIBLE_DESIGN', values: { layerCount, encapsulationCount, innerDiameterMm, massKg, lossW } },
    ...nearest.violations.map(({ values, limit, allowed, actual }): Diagnosis => ({
      code: 'NEAREST_BREAKS_LIMIT',
      values: { ...values, limit, allowed, actual },
    })),
  ];
  const wires = reachableBounds(requirements, settings.bounds).meanWireDiameterMm;
  if (meanWireDiameterMm < wires.min * (1 - 1e-9) || meanWireDiameterMm > wires.max * (1 + 1e-9)) {
    findings.push({ code: 'NEAREST_WIRE_OUT_OF_BOUNDS', values: { meanWireDiameterMm } });
  }
  const shortPercent = (least + most) / 2 - nearest.inductanceErrorPercent;
  if (nearest.inductanceErrorPercent >= least && shortPercent > 100 * MAX_SHORTFALL) {
    findings.push({ code: 'NEAREST_INDUCTANCE_LOW', values: { shortPercent, allowedPercent: 100 * MAX_SHORTFALL } });
  }
  if (
    maxOuterDiameterMm &&
    outerDiameterMm <= maxOuterDiameterMm &&
    outerDiameterMm >= (1 - AT_BOUND) * maxOuterDiameterMm
  ) {
    findings.push({ code: 'NEAREST_AT_WIDTH_LIMIT', values: { maxOuterDiameterMm } });
  }
  if (requirements.construction.mandrelDiametersMm)
    findings.push({ code: 'NEAREST_ON_MANDREL', values: { innerDiameterMm } });
  findings.push(...explainBounds(plan, nearest));
  if (nearest.violations.length === 0) findings.push({ code: 'SEARCH_LONGER', values: {} });
  return findings;
}
