// A winding with trial turns, solved as the analysis solves it.
import { coolingOf, heatCoils } from '../heating';
import { loadCoils } from '../loading';
import { networkOf, type Coil } from '../network';
import { sum } from '../sum';
import type { Requirements, Winding, WindingEncapsulation } from '../types';
import type { Wound } from './changes';
import { lossOf, type Phase } from './figures';
import { goalsOf, type Priorities, type Scales } from './goals';
import { LocalModel } from './local-model';
import { inductanceSlopes, lineSlopes, type LineSlopes } from './slopes';

/** One of a set's windings, or the only one, with the phases that have it. */
interface Part {
  coil: Coil;
  firstFree: number;
  phases: Phase[];
  slopes?: LineSlopes[][];
}

/** Each layer keeps its pitch. The wound ones stay to the last digit. */
function rewound({ coil, firstFree }: Part, freeTurns: number[]): WindingEncapsulation[] {
  let index = 0;
  return coil.encapsulations.map(({ wireDiameterMm, strands, layers }) => ({
    wireDiameterMm,
    strands,
    layers: layers.map(({ turns: old, meanDiameterMm, heightMm }) => {
      const turns = freeTurns[index++ - firstFree] ?? old;
      return { turns, meanDiameterMm, heightMm: heightMm * (turns / old) };
    }),
  }));
}

export class Trial {
  private readonly parts: Part[];
  /** By winding, of the layers that are not wound yet. */
  readonly turns: number[][];
  readonly allTurns: number[][];

  constructor(
    private readonly requirements: Requirements,
    readonly winding: Winding,
    private readonly wound: Wound,
  ) {
    const network = networkOf(requirements, winding);
    const [cooling, loadings] = [coolingOf(requirements), loadCoils(network)];
    const heatings = heatCoils(network, loadings, cooling);
    this.parts = [...new Set(network.coils)].map((coil, part) => {
      const firstFree = coil.ends[(part === 0 ? wound.outer : wound.middle) - 1] ?? 0;
      const own = [...network.coils.keys()].filter((index) => network.coils[index] === coil);
      const phases = own.map((index, place) => ({
        ...{ requirements, cooling, coil, loading: loadings[index], heating: heatings[index], firstFree },
        squaresAt: place * coil.layers.length,
        turnsAt: own.length * coil.layers.length,
      }));
      return { coil, firstFree, phases };
    });
    this.allTurns = this.parts.map(({ coil }) => coil.layers.map(({ turns }) => turns));
    this.turns = this.parts.map(({ firstFree }, part) => this.allTurns[part].slice(firstFree));
  }

  get scales(): Scales {
    const phases = this.parts.flatMap((part) => part.phases);
    return {
      lossW: sum(phases, (phase) => lossOf(phase).value) / phases.length,
      riseK: Math.max(...phases.flatMap(({ heating }) => [...heating.state.meanK])),
    };
  }

  /** One for each winding. Each takes the other's currents as they are, and the next trial makes up for that. */
  models(priorities: Priorities, scales: Scales): LocalModel[] {
    return this.parts.map((part, index) => {
      const { coil, firstFree, phases } = part;
      if (!part.slopes) {
        const slopesH = inductanceSlopes(coil, firstFree, this.requirements.construction.inductanceFactor);
        part.slopes = phases.map(({ heating }) => lineSlopes(coil, heating, slopesH));
      }
      const goals = goalsOf(phases, part.slopes, priorities, scales, priorities.aimOffsets?.[index]);
      return new LocalModel(part.slopes, coil.layers.length, coil.layers.length - firstFree, goals);
    });
  }

  with(turns: number[][]): Trial {
    const [encapsulations, middle] = this.parts.map((part, index) => rewound(part, turns[index]));
    return new Trial(this.requirements, { ...this.winding, encapsulations, middle }, this.wound);
  }
}
