// Prints the constants of src/reactor/cooling/fitted.ts. Those of `solve` follow the fine grid, and those of `estimate`
// follow `solve`. It takes a few minutes.
import { LEVEL_CONSTANTS, ONE_NODE_CONSTANTS } from '../../src/reactor/cooling/fitted';
import { PhysicalCooling } from '../../src/reactor/cooling/physical';
import { drawCase, FITTING_SEEDS } from './cases';
import { solveOnFineGrid, type FineRise } from './fine-grid';
import { fitConstants } from './least-squares';

/** Past this many percent an error counts with its fourth power: the worst case matters most. */
const LARGE_PERCENT = 1.5;
/** A rise that is stated too low is the worse error. */
const TOO_LOW_WEIGHT = 1.5;
/** The estimate serves searches, whose designs are usual ones. */
const UNUSUAL_WEIGHT = 0.4;

const [level, oneNode] = [{ ...LEVEL_CONSTANTS }, { ...ONE_NODE_CONSTANTS }];
const cases = Array.from({ length: FITTING_SEEDS }, (_, index) => {
  const drawn = drawCase(index + 1);
  return { ...drawn, cooling: new PhysicalCooling(drawn.settings, level, oneNode) };
});

function risesBy(method: 'solve' | 'estimate'): FineRise[][] {
  return cases.map(({ cooling, state }) => {
    cooling[method](state, state, state);
    return Array.from(state.meanK, (meanK, k) => ({ meanK, hotSpotK: state.hotSpotK[k] }));
  });
}

function fit(method: 'solve' | 'estimate', constants: Record<string, number>, wanted: FineRise[][]): void {
  fitConstants(constants, () =>
    risesBy(method).flatMap((rises, index) =>
      rises.flatMap((rise, k) =>
        (['meanK', 'hotSpotK'] as const).map((figure) => {
          const error = 100 * (rise[figure] / wanted[index][k][figure] - 1);
          const weight =
            method === 'solve' ? (error < 0 ? TOO_LOW_WEIGHT : 1) : cases[index].usual ? 1 : UNUSUAL_WEIGHT;
          // The encapsulations of one winding err alike, so many of them count for less each.
          return (weight * error * Math.hypot(1, error / LARGE_PERCENT)) / rises.length ** 0.25;
        }),
      ),
    ),
  );
  console.log(
    method,
    JSON.stringify(constants, (_, value) => (typeof value === 'number' ? Number(value.toPrecision(3)) : value)),
  );
}

fit(
  'solve',
  level,
  cases.map(({ settings, state }) => solveOnFineGrid(settings, state, state.resistiveW)),
);
fit('estimate', oneNode, risesBy('solve'));
