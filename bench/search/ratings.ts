// Default runs from a rating alone, and what the spider's arms cost where turns are few.
import type { CalculationSheet } from '../../src/reactor/types';
import { mean, printTable, verdict } from '../report';
import { circulatingPercent, pointText, solve, volumeOf } from './solve';

/** Power in kvar, voltage in V, and a plain prototype's front: the corner a tenth beyond its ends, and its hypervolume. */
const RATINGS = [
  [12, 220, { massKg: 56.309, lossW: 890.23 }, 5863.9],
  [100, 381, { massKg: 174.768, lossW: 2889.26 }, 56_772.7],
  [350, 350, { massKg: 349.657, lossW: 6032.84 }, 184_886],
  [3333, 5774, { massKg: 1456.4, lossW: 25_059.54 }, 3_703_111],
  [20_000, 19_919, { massKg: 4562.877, lossW: 54_625.23 }, 2_873_401],
] as const;

function rangeText(values: number[]): string {
  const [least, most] = [Math.min(...values), Math.max(...values)].map(Math.round);
  return least === most ? `${least}` : `${least} to ${most}`;
}

export async function printRatings(): Promise<void> {
  const rows: string[][] = [];
  for (const [powerKvar, voltageV, corner, prototype] of RATINGS) {
    const { front } = await solve(
      { rating: { powerKvar, voltageV }, limits: { maxOuterDiameterMm: 4500 } },
      { seed: 1 },
    );
    const ratio = volumeOf(front, corner) / prototype;
    rows.push([
      `${powerKvar} kvar, ${voltageV} V`,
      pointText(front[0]),
      pointText(front[front.length - 1]),
      rangeText(front.map(({ encapsulationCount }) => encapsulationCount)),
      `${mean(front.map(circulatingPercent)).toFixed(2)} %`,
      `${ratio.toFixed(2)}, ${verdict(ratio >= 1)}`,
    ]);
  }
  printTable(['rating', 'lightest', 'lowest loss', 'encapsulations', 'circulating', 'over the prototype'], rows);
}

export async function printSpiders(): Promise<void> {
  const MASS_KG = 700;
  const rows: string[][] = [];
  for (const spiderArms of [4, 8, 12, 24, null]) {
    const rating = { powerKvar: 1500, currentA: 3000 };
    const { front } = await solve({ rating, construction: { spiderArms } }, { seed: 1, generations: 100 });
    const chosen = front.findLast(({ massKg }) => massKg <= MASS_KG) as CalculationSheet;
    rows.push([
      `${spiderArms ?? 'none: hundredths of a turn'}`,
      pointText(front[0]),
      `${chosen.lossW.toFixed(0)} W`,
      `${mean(front.map(circulatingPercent)).toFixed(2)} %`,
    ]);
  }
  printTable(['spider arms', 'lightest', `least loss up to ${MASS_KG} kg`, 'circulating'], rows);
}
