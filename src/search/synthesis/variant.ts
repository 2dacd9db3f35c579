// Plans a variant of a finished winding. Unlike a change of genes, it leaves the rest of the winding as it is, so the
// other layers keep their lucky places on the spider's arms.
import type { Winding } from '../../reactor/types';
import type { Coil, Encapsulation } from './coil';
import { coupleLayers, solveCurrents } from './layers/circuit';
import { balance, type CurrentSplit } from './lumped/balance';
import { logRatio, stepHeights } from './lumped/flux';
import { HEIGHT_EXPONENT } from './lumped/wire-choice';
import { Currents } from './performance';
import type { Problem, Wire } from './problem';

/**
 * The shares of the variants that take another wire in one encapsulation and another bore; the rest shift the current.
 * The steps are the greatest changes, as shares. At 3000 A, steps twice as large or other shares found no more.
 */
const SHARES = { wire: 0.7, bore: 0.15 };
const STEPS = { pitch: 0.12, width: 0.25, bore: 0.03, current: 0.03, margin: 0.01 };

type Draw = () => number;

/** The other ways to wind an encapsulation about as tall and as wide, within the limits on heights and wire sizes. */
function alternatives(coil: Coil, own: Encapsulation): [wire: Wire, strands: number, layers: number][] {
  const { stock, bounds, requirements } = coil.problem;
  const { limits, construction } = requirements;
  const others = coil.encapsulations.slice(0, coil.count).filter((each) => each !== own);
  const used = new Set(others.map(({ wire }) => wire));
  const heightsM = others.map(({ heightM }) => heightM);
  const spread = 1 + (limits.maxHeightSpreadPercent ?? Infinity) / 100;
  const [leastM, mostM] = [Math.max(0, ...heightsM) / spread, Math.min(...heightsM) * spread];
  const found: [Wire, number, number][] = [];
  for (const wire of used.size < (limits.maxWireSizes ?? Infinity) ? stock : used) {
    const strandsAt = (change: number): number => ((1 + change) * own.pitchM) / wire.axialPitchM;
    const most = Math.min(strandsAt(STEPS.pitch), bounds.strands.max);
    for (let strands = Math.max(Math.ceil(strandsAt(-STEPS.pitch)), bounds.strands.min); strands <= most; strands++) {
      const heightM = own.heightM * (1 + HEIGHT_EXPONENT * logRatio(strands * wire.axialPitchM, own.pitchM));
      if (heightM < leastM || heightM > mostM) continue;
      for (
        let layers = construction.minLayersPerEncapsulation;
        layers <= construction.maxLayersPerEncapsulation;
        layers++
      ) {
        const wider = logRatio((layers * wire.areaM2) / wire.axialPitchM, own.areaM2 / own.pitchM);
        const same = wire === own.wire && strands === own.strands && layers === own.layers;
        if (Math.abs(wider) <= STEPS.width && !same) found.push([wire, strands, layers]);
      }
    }
  }
  return found;
}

function rewind(coil: Coil, draw: Draw): void {
  const own = coil.encapsulations[Math.floor(draw() * coil.count)];
  const found = alternatives(coil, own);
  if (found.length === 0) return;
  const { areaM2, pitchM } = own;
  own.wind(...found[Math.floor(draw() * found.length)]);
  own.currentA *= own.areaM2 / areaM2;
  own.heightM *= 1 + HEIGHT_EXPONENT * logRatio(own.pitchM, pitchM);
}

export class VariantPlanner {
  private readonly currents: Currents;
  private readonly noNeighbors: Float64Array;

  constructor(private readonly problem: Problem) {
    this.currents = new Currents(problem);
    this.noNeighbors = new Float64Array(this.currents.phasorsA.length);
  }

  /** For a lone coil of stock wires within the bounds. Returns how it split the current; null if that failed. */
  plan(coil: Coil, winding: Winding, draw: Draw): CurrentSplit | null {
    const around = (step: number): number => 1 + step * (2 * draw() - 1);
    const encapsulations = this.copy(coil, winding);
    const kind = draw();
    const movesBore = kind >= 1 - SHARES.bore && !this.problem.mandrelsMm;
    if (kind < SHARES.wire) rewind(coil, draw);
    else if (!movesBore) for (const each of encapsulations) each.currentA *= around(STEPS.current);
    coil.place(winding.innerDiameterMm * (movesBore ? around(STEPS.bore) : 1));

    const totalA = encapsulations.reduce((total, { currentA }) => total + currentA, 0);
    for (const each of encapsulations) {
      each.currentA *= this.problem.currentA / totalA;
      each.currentFactor = each.currentA / each.areaM2;
    }
    stepHeights(coil);
    // The winding's own currents show what its ducts can cool better than the plan's estimate does.
    const split = {
      resistiveBias: 0,
      margin: STEPS.margin * draw(),
      coolingTrust: this.problem.physical ? Infinity : 1,
    };
    return balance(coil, split) ? split : null;
  }

  /** Gives the coil the winding, and each encapsulation the current that it carries there. */
  private copy(coil: Coil, { innerDiameterMm, encapsulations: given }: Winding): Encapsulation[] {
    const encapsulations = coil.encapsulations.slice(0, (coil.count = given.length));
    given.forEach(({ wireDiameterMm, strands, layers }, k) => {
      const wire = this.problem.stock.find(({ diameterMm }) => diameterMm === wireDiameterMm) as Wire;
      encapsulations[k].wind(wire, strands, layers.length);
    });
    coil.place(innerDiameterMm, 0);
    given.forEach(({ layers }, k) =>
      layers.forEach(({ turns }, i) => (coil.turns[encapsulations[k].first + i] = turns)),
    );
    coupleLayers(coil);
    solveCurrents(coil, coil.resistancesOhm, this.noNeighbors, this.currents);
    const shares = this.currents.shares(coil.layerCount, 0);
    for (const each of encapsulations) {
      each.currentA = each.heightM = 0;
      for (let i = each.first; i < each.first + each.layers; i++) {
        each.currentA += shares[2 * i] * this.problem.currentA;
        each.heightM += coil.heightsM[i] / each.layers;
      }
    }
    return encapsulations;
  }
}
