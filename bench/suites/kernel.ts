// The WebAssembly SIMD kernel against the scalar TypeScript of `analyzeWinding`: a table of docs/benchmarks.md.
import { shareCurrent } from '../../src/reactor/circuit';
import { meanSquareFields } from '../../src/reactor/eddy';
import { inductanceMatrix } from '../../src/reactor/inductance';
import { threadKernel } from '../../src/reactor/kernel';
import { printTable, verdict } from '../report';
import { timeOf } from '../timing';

/** A smaller gain would not pay for a second implementation. */
const WORTHWHILE = 1.3;

function rowsOf(count: number): (string | number)[][] {
  const kernel = threadKernel();
  // Encapsulations of five layers, as in the paper's Table 3.
  const sheets = Array.from({ length: count }, (_, i) => ({
    radiusM: 0.41 + 0.0032 * i + 0.028 * Math.floor(i / 5),
    heightM: 0.29 + 0.02 * Math.cos(i),
    turns: 80,
  }));
  kernel.radii.set(sheets.map(({ radiusM }) => radiusM));
  kernel.heights.set(sheets.map(({ heightM }) => heightM));
  kernel.sources.fill(1e-3);
  const inductancesH = inductanceMatrix(sheets);
  const resistancesOhm = sheets.map(() => 0.9);
  const share = (): ReturnType<typeof shareCurrent> =>
    shareCurrent(inductancesH, resistancesOhm, { frequencyHz: 50, currentA: 157 });
  const spectrum = [share()];

  const jobs: [string, () => unknown, () => unknown][] = [
    ['inductance matrix', () => inductanceMatrix(sheets), () => kernel.couple(count)],
    [
      'layer currents',
      share,
      () => {
        for (let at = 0; at < count * count; at++) {
          kernel.matrix[2 * at] = 0;
          kernel.matrix[2 * at + 1] = 100 * Math.PI * inductancesH[at];
        }
        for (let i = 0; i < count; i++) kernel.matrix[2 * i * (count + 1)] = resistancesOhm[i];
        kernel.vector.fill(1, 0, 2 * count);
        kernel.solveComplex(count);
      },
    ],
    ['fields for eddy loss', () => meanSquareFields(sheets, spectrum), () => kernel.squareFields(count, 2)],
  ];
  return jobs.map(([name, scalar, simd]) => {
    const [scalarUs, simdUs] = [timeOf(scalar), timeOf(simd)];
    const gain = scalarUs / simdUs;
    return [name, count, scalarUs.toFixed(1), simdUs.toFixed(1), `${gain.toFixed(1)}×`, verdict(gain >= WORTHWHILE)];
  });
}

printTable(['work', 'layers', 'scalar, µs', 'SIMD, µs', 'gain', `${WORTHWHILE}× or more`], [15, 100].flatMap(rowsOf));
