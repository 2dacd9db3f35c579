// PHYSICAL cooling against OpenFOAM and a fine grid, and its time: tables of docs/benchmarks.md.
import { CHECKED_RANGES, createCooling } from '../../src/reactor/cooling';
import { drawCase, FITTING_SEEDS, isInRange } from '../cooling/cases';
import { solveOnFineGrid, uniformFluxDuct, type FineRise } from '../cooling/fine-grid';
import { OPENFOAM_DUCTS, solvePlainDuct } from '../cooling/openfoam';
import { mean, printTable, verdict } from '../report';
import { timeOf } from '../timing';

const WINDINGS = 100;
const TOLERANCE_PERCENT = 4;

printTable(
  ['duct × height, mm', 'W/m²', 'OpenFOAM, K', 'fine grid, K', '`solve`, K'],
  OPENFOAM_DUCTS.map((duct) => {
    const { widthM, heightM, fluxes, risesK } = duct;
    const text = (rises: FineRise[]): string =>
      risesK.map((_, wall) => `${rises[wall].meanK.toFixed(1)} / ${rises[wall].hotSpotK.toFixed(1)}`).join(' and ');
    return [
      `${1e3 * widthM} × ${1e3 * heightM}`,
      [...new Set(fluxes)].join(' and '),
      text(risesK.map(([meanK, hotSpotK]) => ({ meanK, hotSpotK }))),
      text(uniformFluxDuct(widthM, heightM, fluxes)),
      text(solvePlainDuct(duct)),
    ];
  }),
);

// None of these windings took part in the fit.
const results = Array.from({ length: WINDINGS }, (_, index) => {
  const { settings, state, usual } = drawCase(FITTING_SEEDS + 1 + index);
  const cooling = createCooling(settings);
  const fine = solveOnFineGrid(settings, state, state.resistiveW);
  const [solve, estimate] = (['solve', 'estimate'] as const).map((method) => {
    cooling[method](state, state, state);
    return fine.map((_, k) => ({ meanK: state.meanK[k], hotSpotK: state.hotSpotK[k] }));
  });
  const heightRatio = Math.max(...state.heightsM) / Math.min(...state.heightsM);
  return { usual, heightRatio, fine, solve, estimate };
}).filter(({ fine, heightRatio }) => isInRange(fine) && heightRatio <= CHECKED_RANGES.PHYSICAL.heightRatio.max);
console.log(`${results.length} windings\n`);

const rows = (['solve', 'estimate'] as const).flatMap((method) =>
  [true, false].map((usual) => {
    const errors = (['meanK', 'hotSpotK'] as const).map((figure) =>
      results
        .filter((result) => result.usual === usual)
        .flatMap((result) => result.fine.map((fine, k) => 100 * (result[method][k][figure] / fine[figure] - 1))),
    );
    if (method === 'solve') verdict(errors.flat().every((error) => Math.abs(error) <= TOLERANCE_PERCENT));
    const cells = errors.flatMap((each) => [
      `${Math.min(...each).toFixed(1)} to ${Math.max(...each).toFixed(1)}`,
      Math.sqrt(mean(each.map((error) => error * error))).toFixed(1),
    ]);
    return [`\`${method}\``, usual ? 'usual' : 'whole range', ...cells];
  }),
);
printTable(['method', 'windings', 'error of the mean rise, %', 'rms', 'error of the hot spot, %', 'rms'], rows);

const { settings, state } = drawCase(50);
const cooling = createCooling(settings);
printTable(
  ['method', `µs for each of ${state.count} encapsulations`],
  (['solve', 'estimate'] as const).map((method) => [
    `\`${method}\``,
    (timeOf(() => cooling[method](state, state, state)) / state.count).toFixed(2),
  ]),
);
