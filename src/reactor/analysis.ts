import { isDeepStrictEqual } from 'node:util';
import { coilFigures } from './coil-figures';
import { methodsFor } from './findings/methods';
import { warningsFor } from './findings/warnings';
import { coolingOf, heatCoils } from './heating';
import type { Figures } from './limited-figures';
import { loadCoils } from './loading';
import { violationsOf } from './margins';
import { networkOf } from './network';
import { phaseForceKn } from './three-phase/force';
import { setFigures, setWarnings } from './three-phase/sheet';
import type { CalculationSheet, Requirements, Winding, WindingEncapsulation } from './types';

/** Raise it whenever the same input would give other figures. */
export const MODEL_VERSION = '1';

function judged(figures: Figures, warnings = warningsFor(figures)): CalculationSheet {
  return { ...figures, violations: violationsOf(figures), warnings, methods: methodsFor(figures.requirements) };
}

/** The calculation sheet of a winding, or of a set of three. Every stored figure comes from here. */
export function analyzeWinding(requirements: Requirements, winding: Winding): CalculationSheet {
  const network = networkOf(requirements, winding);
  const { coils, placement } = network;
  const cooling = coolingOf(requirements);
  const loadings = loadCoils(network);
  const heatings = heatCoils(network, loadings, cooling);
  const phases = coils.map((coil, index) =>
    judged({
      modelVersion: MODEL_VERSION,
      innerDiameterMm: winding.innerDiameterMm,
      ...coilFigures(requirements, cooling, { coil, loading: loadings[index], heating: heatings[index] }),
      set: null,
      phase: placement && index + 1,
    }),
  );
  if (!placement) return phases[0];
  return judged(
    setFigures({ ...placement, phaseForceKn: phaseForceKn(network, placement), phases }),
    setWarnings(phases),
  );
}

function woundAs({ encapsulations }: CalculationSheet): WindingEncapsulation[] {
  return encapsulations.map(({ wireDiameterMm, strands, layers }) => ({
    wireDiameterMm,
    strands,
    layers: layers.map(({ turns, meanDiameterMm, heightMm }) => ({ turns, meanDiameterMm, heightMm })),
  }));
}

/** The winding that gives this sheet again, diameters and heights included. */
export function windingOf(sheet: CalculationSheet): Winding {
  const winding = { innerDiameterMm: sheet.innerDiameterMm, encapsulations: woundAs(sheet) };
  const middle = sheet.set && woundAs(sheet.set.phases[1]);
  return !middle || isDeepStrictEqual(middle, winding.encapsulations) ? winding : { ...winding, middle };
}
