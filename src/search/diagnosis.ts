// Why a front is empty or hemmed in, and what to change.
import { figure } from '../reactor/checks';
import { MAX_SHORTFALL } from './synthesis/judge';
import { wordViolation } from '../reactor/findings';
import { LIMITS } from '../reactor/requirements';
import type { CalculationSheet, Violation } from '../reactor/types';
import { widestBounds } from './bounds';
import type { Bounds, Range, SearchPlan } from './types';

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

function liesAt(sheet: CalculationSheet, bounds: Bounds, { name, end }: Side): boolean {
  const bound = bounds[name][end];
  const near = name.endsWith('Mm') ? AT_BOUND * bound : 0;
  return valuesOf(sheet, name).some((value) => (end === 'max' ? value >= bound - near : value <= bound + near));
}

function nameOf(bounds: Bounds, { name, end }: Side): string {
  return `settings.bounds.${name}.${end} of ${bounds[name][end]}`;
}

/** A bound whose ends are equal was fixed on purpose, and is not mentioned. */
export function explainPressedBounds(plan: SearchPlan, front: CalculationSheet[]): string | null {
  const { bounds } = plan.settings;
  const notes = movableSides(plan).flatMap((side) => {
    const count = front.filter((sheet) => liesAt(sheet, bounds, side)).length;
    if (bounds[side.name].min === bounds[side.name].max || count < PRESSING_SHARE * front.length) return [];
    const change = side.end === 'max' ? 'Raising' : 'Lowering';
    return `${count} of the front's ${front.length} designs press against the bound ${nameOf(bounds, side)}. ${change} it may give better ones.`;
  });
  return notes.length > 0 ? notes.join('\n') : null;
}

function explainViolation(violation: Violation): string {
  const { limit, allowed, actual } = violation;
  const message = wordViolation(violation);
  const by =
    limit.endsWith('Percent') || allowed === 0
      ? `${Number(Math.abs(actual - allowed).toPrecision(2))} points`
      : `${Number((100 * Math.abs(actual / allowed - 1)).toPrecision(2))} %`;
  return `- ${message} It misses by ${by}. ${actual > allowed ? 'Raise' : 'Lower'} limits.${limit}, or ${LIMITS[limit].remedy}.`;
}

export function explainEmptyFront(plan: SearchPlan, nearest: CalculationSheet | null): string {
  const { bounds } = plan.settings;
  const widestMm = plan.requirements.limits.maxOuterDiameterMm;
  if (!nearest) {
    return (
      'No winding within the bounds could be balanced to this inductance. Check the rating and its units, ' +
      (widestMm === null ? '' : `raise limits.maxOuterDiameterMm of ${widestMm}, `) +
      'omit settings.bounds so that they follow from the rating, or stock other wire sizes.'
    );
  }
  const { massKg, lossW, encapsulationCount, layerCount, innerDiameterMm, meanWireDiameterMm } = nearest;
  const lines = [
    `No design met every limit. The nearest has ${layerCount} layers in ${encapsulationCount} ` +
      `encapsulation${encapsulationCount === 1 ? '' : 's'}, an inner diameter of ${innerDiameterMm} mm, ` +
      `${figure(massKg)} kg and ${figure(lossW)} W.`,
    ...nearest.violations.map(explainViolation),
  ];
  const wires = bounds.meanWireDiameterMm;
  if (meanWireDiameterMm < wires.min * (1 - 1e-9) || meanWireDiameterMm > wires.max * (1 + 1e-9)) {
    lines.push(
      `- Its mean wire of ${figure(meanWireDiameterMm)} mm lies outside settings.bounds.meanWireDiameterMm. Widen those bounds.`,
    );
  }
  const { minInductanceErrorPercent: least, maxInductanceErrorPercent: most } = plan.requirements.limits;
  const shortPercent = (least + most) / 2 - nearest.inductanceErrorPercent;
  if (nearest.inductanceErrorPercent >= least && shortPercent > 100 * MAX_SHORTFALL) {
    lines.push(
      `- Its inductance is ${figure(shortPercent)} % below the middle of its band, and a search stays within ` +
        `${100 * MAX_SHORTFALL} %. To mend that, ${LIMITS.minInductanceErrorPercent.remedy}.`,
    );
  }
  if (
    widestMm !== null &&
    nearest.outerDiameterMm <= widestMm &&
    nearest.outerDiameterMm >= (1 - AT_BOUND) * widestMm
  ) {
    lines.push(`It is as wide as limits.maxOuterDiameterMm of ${widestMm} allows, so raising that may help.`);
  }
  const pressed = movableSides(plan).filter((side) => liesAt(nearest, bounds, side));
  if (pressed.length > 0) {
    lines.push(`It lies at ${pressed.map((side) => nameOf(bounds, side)).join(' and ')}, so wider bounds may help.`);
  }
  if (nearest.violations.length === 0) lines.push('More generations or a larger population may find a design.');
  return lines.join('\n');
}
