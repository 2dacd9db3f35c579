// The inverse of `planTailored`: a choice that leads back to a known winding, or near it.
import { sum } from '../../reactor/sum';
import { wireOf } from './brief';
import type { Coil } from './coil';
import { logRatio } from './lumped';
import { outline, type TailoredChoice } from './tailored';
import { HEIGHT_EXPONENT } from './wire-choice';

export interface KnownPack {
  wireDiameterMm: number;
  strands: number;
  layers: number;
  /** The mean of its layers. */
  heightM: number;
}

/** The coil's bounds must fix its bore and its number of packs at the known ones. */
export function choiceLike(coil: Coil, known: readonly KnownPack[]): TailoredChoice {
  const { brief, packs } = coil;
  const count = known.length;
  const wires = known.map(({ wireDiameterMm }) => wireOf(brief.requirements.construction, wireDiameterMm));
  const widthsM = wires.map(({ areaM2, axialPitchM }, k) => (known[k].layers * areaM2) / axialPitchM);
  const pitchesM = wires.map(({ axialPitchM }, k) => known[k].strands * axialPitchM);
  const [inner, middle, outer] = [0, count >> 1, count - 1].map((k) => Math.log(known[k].heightM));
  const choice: TailoredChoice = {
    encapsulationCount: count,
    innerDiameterMm: brief.bounds.innerDiameterMm.min,
    density: brief.currentA / sum(widthsM, (widthM, k) => widthM * pitchesM[k]),
    loadShare: 1,
    heightTilt: (outer - inner) / 2,
    heightBulge: count > 2 ? middle - (inner + outer) / 2 : 0,
    heightWeight: 1.5,
    preferredLayers: sum(known, ({ layers }) => layers) / count,
    fitWeight: 0.3,
    resistiveBias: 0.7,
    margin: 0.015,
    widthOffsets: new Float64Array(count),
    heightOffsets: new Float64Array(count),
    shareOffsets: new Float64Array(count),
  };

  outline(coil, choice);
  choice.loadShare = sum(widthsM, (widthM) => widthM) / sum(known, (_, k) => packs[k].areaM2 / packs[k].pitchM);
  outline(coil, choice);
  for (let k = 0; k < count; k++) {
    choice.widthOffsets[k] = logRatio(widthsM[k], packs[k].areaM2 / packs[k].pitchM);
    choice.heightOffsets[k] = HEIGHT_EXPONENT * logRatio(pitchesM[k], packs[k].pitchM);
  }
  return choice;
}
