// The inverse of `planPerEncapsulation`: a choice that leads back to a known winding, or near it.
import { sum } from '../../../reactor/sum';
import type { Coil } from '../coil';
import { wireOf } from '../problem';
import { logRatio } from './flux';
import { outline, type PerEncapsulationChoice } from './per-encapsulation';
import { HEIGHT_EXPONENT } from './wire-choice';

export interface KnownEncapsulation {
  wireDiameterMm: number;
  strands: number;
  layers: number;
  /** The mean of its layers. */
  heightM: number;
}

/** What a winding does not tell: values from the middle of what searches find. */
const USUAL = { heightWeight: 1.5, armFitWeight: 0.3, resistiveBias: 0.7, margin: 0.015, coolingTrust: 1 };

/** The coil's bounds must fix its bore and its number of encapsulations at the known ones. */
export function choiceLike(coil: Coil, known: readonly KnownEncapsulation[]): PerEncapsulationChoice {
  const { problem, encapsulations } = coil;
  const count = known.length;
  const wires = known.map(({ wireDiameterMm }) => wireOf(problem.conductor, wireDiameterMm));
  const widthsM = wires.map(({ areaM2, axialPitchM }, k) => (known[k].layers * areaM2) / axialPitchM);
  const pitchesM = wires.map(({ axialPitchM }, k) => known[k].strands * axialPitchM);
  const [inner, middle, outer] = [0, count >> 1, count - 1].map((k) => Math.log(known[k].heightM));
  const choice: PerEncapsulationChoice = {
    ...USUAL,
    encapsulationCount: count,
    innerDiameterMm: problem.bounds.innerDiameterMm.min,
    density: problem.currentA / sum(widthsM, (widthM, k) => widthM * pitchesM[k]),
    widthShare: 1,
    heightTilt: (outer - inner) / 2,
    heightBulge: count > 2 ? middle - (inner + outer) / 2 : 0,
    preferredLayers: sum(known, ({ layers }) => layers) / count,
    wireSizes: new Set(known.map(({ wireDiameterMm }) => wireDiameterMm)).size,
    widthOffsets: new Float64Array(count),
    heightOffsets: new Float64Array(count),
    currentOffsets: new Float64Array(count),
  };
  const outlinedWidthM = (k: number): number => encapsulations[k].areaM2 / encapsulations[k].pitchM;

  outline(coil, choice);
  choice.widthShare = sum(widthsM, (widthM) => widthM) / sum(known, (_, k) => outlinedWidthM(k));
  outline(coil, choice);
  for (let k = 0; k < count; k++) {
    choice.widthOffsets[k] = logRatio(widthsM[k], outlinedWidthM(k));
    choice.heightOffsets[k] = HEIGHT_EXPONENT * logRatio(pitchesM[k], encapsulations[k].pitchM);
  }
  return choice;
}
