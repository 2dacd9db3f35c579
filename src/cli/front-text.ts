// A front for a terminal.
import { tableLines, type TableColumn } from '../files/exports/document';
import { wordFindings } from '../reactor/findings';
import { marginsOf } from '../reactor/margins';
import type { CalculationSheet } from '../reactor/types';
import type { SearchPlan } from '../search';
import { flagOf } from './requirement-flags';
import { ratingText, textTable } from './sheet-text';

type Column = TableColumn<CalculationSheet & { row: number }>;

const COLUMNS: Column[] = [
  { label: 'Design', of: ({ row }) => row },
  { label: 'Mass kg', decimals: 2, of: ({ massKg }) => massKg },
  { label: 'Loss W', decimals: 1, of: ({ lossW }) => lossW },
  { label: 'Enc.', of: ({ encapsulationCount }) => encapsulationCount },
  { label: 'Layers', of: ({ layerCount }) => layerCount },
  { label: 'Wire mm', decimals: 2, of: ({ meanWireDiameterMm }) => meanWireDiameterMm },
  { label: 'Inner mm', decimals: 1, of: ({ innerDiameterMm }) => innerDiameterMm },
  { label: 'Outer mm', decimals: 0, of: ({ outerDiameterMm }) => outerDiameterMm },
  { label: 'Height mm', decimals: 0, of: ({ heightMm }) => heightMm },
  { label: 'Rise K', decimals: 1, of: ({ maxTemperatureRiseK }) => maxTemperatureRiseK },
];

const COST: Column = { label: 'Cost', decimals: 0, of: ({ worksCost }) => worksCost };

function bindingText(end: string, sheet: CalculationSheet): string {
  const binding = marginsOf(sheet).filter((margin) => margin.binding);
  const flags = binding.map(({ limit, allowed }) => `${flagOf(`limits.${limit}`)} ${allowed}`);
  return `The ${end} design is held by ${flags.length > 0 ? flags.join(', ') : 'no limit'}.`;
}

export function frontText(
  { requirements, settings }: SearchPlan,
  front: CalculationSheet[],
  diagnosis: string | null,
): string {
  const { algorithm, searchSpace, generations, populationSize, seed } = settings;
  const parts = [
    `${ratingText(requirements)}\n` +
      `${algorithm} in ${searchSpace}: ${generations} generations of ${populationSize}, seed ${seed}`,
  ];
  if (front.length > 0) {
    const rows = front.map((sheet, index) => ({ ...sheet, row: index + 1 }));
    parts.push(
      textTable(tableLines(requirements.prices ? COLUMNS.toSpliced(1, 0, COST) : COLUMNS, rows)),
      `${bindingText(settings.objective === 'MASS' ? 'lightest' : 'cheapest', front[0])}\n` +
        bindingText('lowest-loss', front[front.length - 1]),
      `For a design's calculation sheet, add --seed ${seed} --design N.`,
    );
  }
  const warned = front.filter(({ warnings }) => warnings.length > 0);
  if (warned.length > 0) {
    const title = `Sheets with warnings: ${warned.length}. Those of design ${front.indexOf(warned[0]) + 1}:`;
    parts.push([title, ...wordFindings(warned[0]).warnings].join('\n  '));
  }
  if (diagnosis) parts.push(diagnosis);
  return parts.join('\n\n');
}
