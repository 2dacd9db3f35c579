// Prints the constants of src/reactor/cooling/fitted.ts. Those of `solve` follow the fine grid, and those of `estimate`
// follow `solve`. It takes a few minutes.
import { createCooling, type Cooling } from '../../src/reactor/cooling';
import { LEVEL_CONSTANTS, ONE_NODE_CONSTANTS } from '../../src/reactor/cooling/fitted';
import { drawCase, FITTING_SEEDS, isInRange, type CoolingCase } from './cases';
import { solveOnFineGrid, uniformFluxDuct, type FineRise } from './fine-grid';
import { fitConstants } from './least-squares';
import { solvePlainDuct } from './openfoam';

/** Past this many percent an error counts with its fourth power: the worst case matters most. */
const LARGE_PERCENT = 1.5;
/** A rise that is stated too low is the worse error. */
const TOO_LOW_WEIGHT = 1.5;
/** The estimate serves searches, whose designs are usual ones. */
const UNUSUAL_WEIGHT = 0.15;

/** Radiation hides most of the difference between a duct's walls, so some ducts without it take part. */
const PLAIN_DUCTS = [0.015, 0.022, 0.04].flatMap((widthM) =>
  [0.3, 1].flatMap((heightM) => [75, 150].map((flux) => ({ widthM, heightM, fluxes: [250, flux] }))),
);
const PLAIN_WEIGHT = 1.3;
const ALUMINUM_OFFSET_K = 225;

const seeds = Array.from({ length: FITTING_SEEDS }, (_, index) => index + 1);

function risesBy(method: 'solve' | 'estimate', { cooling, state }: CoolingCase & { cooling: Cooling }): FineRise[] {
  cooling[method](state, state, state);
  return Array.from(state.meanK, (meanK, k) => ({ meanK, hotSpotK: state.hotSpotK[k] }));
}

function residuals(found: FineRise[], wanted: FineRise[], weight: number, tooLowWeight: number): number[] {
  return found.flatMap((rise, k) =>
    (['meanK', 'hotSpotK'] as const).map((figure) => {
      const error = 100 * (rise[figure] / wanted[k][figure] - 1);
      // The encapsulations of one winding err alike, so many of them count for less each.
      return (
        ((error < 0 ? tooLowWeight : weight) * error * Math.hypot(1, error / LARGE_PERCENT)) / found.length ** 0.25
      );
    }),
  );
}

function print(constants: Record<string, number>): void {
  for (const [name, value] of Object.entries(constants)) console.log(`${name}: ${Number(value.toPrecision(3))},`);
  console.log();
}

const windings = seeds.map(drawCase).map((drawn) => ({ ...drawn, cooling: createCooling(drawn.settings) }));
const fine = windings.map(({ settings, state }) => solveOnFineGrid(settings, state, state.resistiveW));
const finePlain = PLAIN_DUCTS.map(({ widthM, heightM, fluxes }) => uniformFluxDuct(widthM, heightM, fluxes));
fitConstants(LEVEL_CONSTANTS, () => [
  ...windings.flatMap((winding, index) =>
    isInRange(fine[index]) ? residuals(risesBy('solve', winding), fine[index], 1, TOO_LOW_WEIGHT) : [],
  ),
  ...PLAIN_DUCTS.flatMap((duct, index) =>
    residuals(solvePlainDuct(duct), finePlain[index], PLAIN_WEIGHT, PLAIN_WEIGHT),
  ),
]);
print(LEVEL_CONSTANTS);

for (const { settings } of windings) settings.resistivityOffsetK = ALUMINUM_OFFSET_K;
const solved = windings.map((winding) => risesBy('solve', winding));
fitConstants(ONE_NODE_CONSTANTS, () =>
  windings.flatMap((winding, index) => {
    const weight = winding.usual ? 1 : UNUSUAL_WEIGHT;
    return residuals(risesBy('estimate', winding), solved[index], weight, weight);
  }),
);
print(ONE_NODE_CONSTANTS);
