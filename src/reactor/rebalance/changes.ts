// Applies an engineer's changes, or a shop's measurements, to a stored winding. What is not changed keeps its place
// relative to what lies inside it, so an imported winding keeps its own pitches and ducts.
import { badInput } from '../../errors';
import { checkLength, checkNumber, figure } from '../checks';
import { Conductor, type Section } from '../conductor';
import { MAX_LAYERS } from '../input-limits';
import { CONSTRUCTION, DIAMETER_SPAN } from '../requirements/construction';
import type { CalculationSheet, Encapsulation, Winding, WindingEncapsulation } from '../types';

export interface EncapsulationChanges {
  wireDiameterMm?: number | null;
  strands?: number | null;
  /** The duct inside it. */
  ductMm?: number | null;
  /** One for each layer, so the list's length sets the layers. */
  turns?: number[] | null;
  /** Measured over the finished wall. */
  outerCircumferenceMm?: number | null;
  /** Measured, of its tallest layer. */
  heightMm?: number | null;
}

export interface CoilChanges {
  /** Those that are added are like the outermost. */
  encapsulationCount?: number | null;
  /** From the inside out. The list may end early. */
  encapsulations?: EncapsulationChanges[] | null;
}

export interface WindingChanges extends CoilChanges {
  innerDiameterMm?: number | null;
  middle?: CoilChanges | null;
}

/** How many encapsulations of each winding stay as they are, from the inside out. */
export interface Wound {
  outer: number;
  middle: number;
}

/** A measurement that is off by more is a slip, such as a diameter for a circumference. */
const MAX_DEPARTURE = { outerCircumferenceMm: 0.1, heightMm: 0.25 };

interface Drawn {
  encapsulation: WindingEncapsulation;
  innerMm: number;
  outerMm: number;
}

function measuredRatio(
  field: string,
  changes: EncapsulationChanges,
  name: keyof typeof MAX_DEPARTURE,
  plannedMm: number,
): number {
  const ratio = (changes[name] ?? plannedMm) / plannedMm;
  if (changes[name] == null || Math.abs(ratio - 1) <= MAX_DEPARTURE[name]) return ratio;
  throw badInput(
    `${field}.${name}`,
    'is {{value}} mm, but {{planned}} mm is planned. Check the reading and its unit.',
    {
      value: changes[name],
      planned: figure(plannedMm),
    },
  );
}

function draw(
  field: string,
  section: Section,
  old: Encapsulation,
  changes: EncapsulationChanges,
  innerMm: number,
): Drawn {
  const [wireDiameterMm, strands] = [changes.wireDiameterMm ?? old.wireDiameterMm, changes.strands ?? old.strands];
  const turns = changes.turns ?? old.layers.map((layer) => layer.turns);
  if (turns.length === 0) throw badInput(`${field}.turns`, 'is empty. Give one layer at least.');
  checkLength(`${field}.turns`, turns.length, MAX_LAYERS, 'layers');

  const kept = wireDiameterMm === old.wireDiameterMm ? old.layers : [];
  const faceMm = section.faceOffsetMm(wireDiameterMm);
  let diameterMm = innerMm + faceMm - 2 * section.radialPitchMm(wireDiameterMm);
  const planned = turns.map((count, index) => {
    const same = kept.at(index);
    diameterMm = same
      ? same.meanDiameterMm - old.innerDiameterMm + innerMm
      : diameterMm + 2 * section.radialPitchMm(wireDiameterMm);
    const like = strands === old.strands ? (same ?? kept.at(-1)) : undefined;
    const pitchMm = like ? like.heightMm / like.turns : section.turnPitchMm(wireDiameterMm, strands);
    return { turns: count, meanDiameterMm: diameterMm, heightMm: count * pitchMm };
  });

  // A tape sees only the outside, so the layers move with it as a whole.
  const outerMm = diameterMm + faceMm;
  const shiftMm = outerMm * (measuredRatio(field, changes, 'outerCircumferenceMm', Math.PI * outerMm) - 1);
  const stretch = measuredRatio(field, changes, 'heightMm', Math.max(...planned.map(({ heightMm }) => heightMm)));
  const layers = planned.map((layer) => ({
    turns: layer.turns,
    meanDiameterMm: layer.meanDiameterMm + shiftMm,
    heightMm: layer.heightMm * stretch,
  }));
  return { encapsulation: { wireDiameterMm, strands, layers }, innerMm: innerMm + shiftMm, outerMm: outerMm + shiftMm };
}

function drawCoil(path: string, coil: CalculationSheet, changes: CoilChanges, boreMm: number): Drawn[] {
  const { construction } = coil.requirements;
  const { section } = new Conductor(construction);
  const olds = coil.encapsulations;
  const span = { min: 1, max: MAX_LAYERS, whole: true };
  const count = checkNumber(`${path}.encapsulationCount`, changes.encapsulationCount ?? olds.length, span);
  if ((changes.encapsulations?.length ?? 0) > count) {
    throw badInput(
      `${path}.encapsulations`,
      'has more entries than the {{count}} encapsulations. Give encapsulationCount too.',
      { count },
    );
  }

  const drawn: Drawn[] = [];
  for (let index = 0; index < count; index++) {
    const [field, own] = [`${path}.encapsulations[${index}]`, changes.encapsulations?.[index] ?? {}];
    const old = olds[Math.min(index, olds.length - 1)];
    const inside = drawn.at(-1);
    let innerMm = boreMm + old.innerDiameterMm - coil.innerDiameterMm;
    if (inside) {
      const oldDuctMm =
        index < olds.length ? (old.innerDiameterMm - olds[index - 1].outerDiameterMm) / 2 : construction.ductWidthMm;
      innerMm =
        inside.outerMm +
        2 * (own.ductMm == null ? oldDuctMm : checkNumber(`${field}.ductMm`, own.ductMm, CONSTRUCTION.ductWidthMm));
    } else if (own.ductMm != null) {
      throw badInput(
        `${field}.ductMm`,
        'is given, but the first encapsulation has no duct inside it. Change the bore.',
      );
    }
    const next = draw(field, section, old, own, innerMm);
    if (inside && own.outerCircumferenceMm != null && next.innerMm <= inside.outerMm) {
      throw badInput(
        `${field}.outerCircumferenceMm`,
        'leaves no duct to the encapsulation inside it. Check both readings.',
      );
    }
    drawn.push(next);
  }
  return drawn;
}

/** Up to the last that is measured. */
function woundCount(changes: CoilChanges | null | undefined): number {
  const isMeasured = (each: EncapsulationChanges): boolean => (each.outerCircumferenceMm ?? each.heightMm) != null;
  return (changes?.encapsulations ?? []).findLastIndex(isMeasured) + 1;
}

/** @param stacked Whether the result is for a stack, whose middle coil has its own winding. */
export function changeWinding(
  sheet: CalculationSheet,
  changes: WindingChanges,
  stacked: boolean,
): { winding: Winding; wound: Wound } {
  if (changes.middle && !stacked)
    throw badInput('changes.middle', 'is given, but the design is no stacked set. Leave it out.');
  const boreMm = checkNumber(
    'changes.innerDiameterMm',
    changes.innerDiameterMm ?? sheet.innerDiameterMm,
    DIAMETER_SPAN,
  );
  const outer = drawCoil('changes', sheet, changes, boreMm);
  const middle = stacked
    ? drawCoil('changes.middle', sheet.set?.phases[1] ?? sheet, changes.middle ?? {}, boreMm)
    : null;
  const wound = { outer: woundCount(changes), middle: woundCount(changes.middle) };
  return {
    winding: {
      innerDiameterMm:
        wound.outer + wound.middle > 0 ? Math.min(outer[0].innerMm, middle?.[0].innerMm ?? Infinity) : boreMm,
      encapsulations: outer.map(({ encapsulation }) => encapsulation),
      middle: middle?.map(({ encapsulation }) => encapsulation),
    },
    wound,
  };
}
