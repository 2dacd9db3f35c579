// The fifth-harmonic filter of docs/benchmarks.md: what each loss model chooses, all judged by the detailed one.
import { recommender } from '../../src/catalog/choices/recommendation';
import { analyzeWinding, windingOf } from '../../src/reactor/analysis';
import { resolveRequirements } from '../../src/reactor/requirements';
import type { CalculationSheet, RequirementsInput } from '../../src/reactor/types';
import { printTable } from '../report';
import { solve } from '../search/solve';

const rating = { inductanceMh: 8, currentA: 120, frequencyHz: 60 };
const harmonics = [
  { order: 5, currentA: 90 },
  { order: 7, currentA: 25 },
];
const shortCircuit = { currentA: 3000, durationS: 1 };

const DETAILED: RequirementsInput = {
  rating,
  construction: { lossModel: 'DETAILED' },
  duty: { harmonics, shortCircuit },
};
/** The best that a loss factor can do: an overload that carries the same rms current as the spectrum. */
const overloadFactor = Math.hypot(rating.currentA, ...harmonics.map(({ currentA }) => currentA)) / rating.currentA;
const MODELS = { LOSS_FACTOR: { rating, duty: { overloadFactor, shortCircuit } }, DETAILED };

const CHOICES = { lightest: 'MATERIAL_SAVING', compromise: 'COMPROMISE', 'lowest loss': 'LOSS_SAVING' } as const;

function span(values: number[]): string {
  return [...new Set([Math.min(...values), Math.max(...values)])].join(' to ');
}

function cells(design: CalculationSheet): string[] {
  const sheet = analyzeWinding(resolveRequirements(DETAILED), windingOf(design));
  return [
    `${span(sheet.encapsulations.map(({ wireDiameterMm }) => wireDiameterMm))} mm`,
    span(sheet.encapsulations.map(({ strands }) => strands)),
    String(sheet.layerCount),
    `${sheet.massKg.toFixed(1)} kg`,
    `${sheet.lossW.toFixed(0)} W`,
    `${sheet.losses.eddyW?.toFixed(0)} W`,
    `${sheet.maxTemperatureRiseK.toFixed(1)} K`,
    sheet.violations.map(({ limit }) => `\`${limit}\``).join(', ') || 'none',
  ];
}

async function main(): Promise<void> {
  const rows = [];
  for (const [model, requirements] of Object.entries(MODELS)) {
    const { front } = await solve(requirements, { seed: 1 });
    for (const [choice, intent] of Object.entries(CHOICES)) {
      const design = recommender(intent)(front);
      if (!design) throw new Error(`The search with ${model} found nothing feasible.`);
      rows.push([`\`${model}\``, choice, ...cells(design)]);
    }
  }
  printTable(['searched with', 'design', 'wire', 'strands', 'layers', 'mass', 'loss', 'eddy', 'rise', 'breaks'], rows);
}

void main();
