// Default runs from a rating alone, and what the spider's arms cost where turns are few.
import type { CalculationSheet } from '../../src/reactor/types';
import { mean, printTable } from '../report';
import { circulatingPercent, pointText, solve } from './solve';

/** Power in kvar, and voltage in V. */
const RATINGS = [
  [12, 220],
  [100, 381],
  [350, 350],
  [3333, 5774],
  [20_000, 19_919],
];

function rangeText(values: number[]): string {
  const [least, most] = [Math.min(...values), Math.max(...values)].map(Math.round);
  return least === most ? `${least}` : `${least} to ${most}`;
}

export async function printRatings(): Promise<void> {
  const rows: string[][] = [];
  for (const [powerKvar, voltageV] of RATINGS) {
    const { front } = await solve(
      { rating: { powerKvar, voltageV }, limits: { maxOuterDiameterMm: 4500 } },
      { seed: 1 },
    );
    rows.push([
      `${powerKvar} kvar, ${voltageV} V`,
      pointText(front[0]),
      pointText(front[front.length - 1]),
      rangeText(front.map(({ encapsulationCount }) => encapsulationCount)),
      `${mean(front.map(circulatingPercent)).toFixed(2)} %`,
    ]);
  }
  printTable(['rating', 'lightest', 'lowest loss', 'encapsulations', 'circulating'], rows);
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
