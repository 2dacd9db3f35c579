// The field of the other two phases in a coil's wire, for its eddy loss. It is a fraction of the coil's own field, and
// eddy loss is a fraction of the loss, so a few percent will do. Side by side it is the mean around the ring.
import type { Sharing } from '../circuit';
import { NODE_VALUES, HEIGHT_QUADRATURE, type OutsideField } from '../eddy';
import { influenceAt, type Influence } from '../field';
import type { CurrentSheet } from '../inductance';
import type { Network } from '../network';
import { bandsOf } from './bands';
import { ringPoints } from './mutual';
import { distanceM, type Placement } from './placement';

const BANDS = 4;
const RING_ERROR_EXPONENT = 5;
/** In half heights: each node of the upper half, and then its mirror image. */
const LEVELS = HEIGHT_QUADRATURE.flatMap(({ node }) => [node, -node]);

function ringMean(sheets: CurrentSheet[], radiusM: number, axialM: number, apartM: number): Influence {
  const mean = { radial: new Float64Array(sheets.length), axial: new Float64Array(sheets.length) };
  const points = ringPoints(sheets[sheets.length - 1].radiusM, radiusM, apartM, RING_ERROR_EXPONENT);
  for (let point = 0; point < points; point++) {
    const along = apartM * Math.cos((Math.PI * (point + 0.5)) / points);
    const r = Math.sqrt(apartM * apartM + radiusM * radiusM + 2 * radiusM * along);
    const { radial, axial } = influenceAt(sheets, r, axialM);
    for (let band = 0; band < sheets.length; band++) {
      mean.radial[band] += (radial[band] * (radiusM + along)) / r / points;
      mean.axial[band] += axial[band] / points;
    }
  }
  return mean;
}

/** At the `LEVELS` of a ring of the target. */
function influencesOn(
  placement: Placement,
  target: number,
  source: number,
  sheets: CurrentSheet[],
  ring: Omit<CurrentSheet, 'turns'>,
): Influence[] {
  const apartM = distanceM(placement, target, source);
  if (placement.layout === 'STACKED') {
    const offsetM = Math.sign(target - source) * apartM;
    return LEVELS.map((level) => influenceAt(sheets, ring.radiusM, offsetM + (level * ring.heightM) / 2));
  }
  return HEIGHT_QUADRATURE.flatMap(({ node }) => {
    const { radial, axial } = ringMean(sheets, ring.radiusM, (node * ring.heightM) / 2, apartM);
    return [
      { radial, axial },
      { radial: radial.map((value) => -value), axial },
    ];
  });
}

/** By frequency. The layers of an encapsulation share the field at its middle. */
export function neighborFields(
  network: Network,
  placement: Placement,
  spectra: Sharing[][],
  target: number,
): OutsideField[] {
  const { encapsulations } = network.coils[target];
  const fields = spectra[target].map(() => encapsulations.map(() => new Float64Array(LEVELS.length * NODE_VALUES)));
  for (const source of [0, 1, 2].filter((phase) => phase !== target)) {
    const count = network.coils[source].layers.length;
    const ends = [...new Set(Array.from({ length: BANDS }, (_, band) => Math.ceil(((band + 1) * count) / BANDS)))];
    const { sheets, currents } = bandsOf(network, source, spectra[source], ends, target);
    encapsulations.forEach(({ innerDiameterMm, outerDiameterMm, heightMm }, k) => {
      const ring = { radiusM: (innerDiameterMm + outerDiameterMm) / 4e3, heightM: heightMm / 1e3 };
      influencesOn(placement, target, source, sheets, ring).forEach(({ radial, axial }, level) => {
        currents.forEach(({ real, imaginary }, line) => {
          const field = fields[line][k];
          for (let band = 0, at = level * NODE_VALUES; band < sheets.length; band++) {
            field[at] += radial[band] * real[band];
            field[at + 1] += radial[band] * imaginary[band];
            field[at + 2] += axial[band] * real[band];
            field[at + 3] += axial[band] * imaginary[band];
          }
        });
      });
    });
  }
  return fields.map((byEncapsulation) =>
    encapsulations.flatMap(({ layers }, k) => layers.map(() => byEncapsulation[k])),
  );
}
