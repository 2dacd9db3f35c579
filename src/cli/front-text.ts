// A front for a terminal.
import { tableLines, type TableColumn } from '../files/exports/document';
import { wordFindings } from '../reactor/findings';
import type { CalculationSheet } from '../reactor/types';
import type { SearchPlan, SearchResult } from '../search';
import { ratingText, textTable } from './sheet-text';

const COLUMNS: TableColumn<CalculationSheet & { row: number }>[] = [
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

export function frontText({ requirements, settings }: SearchPlan, { front, diagnosis }: SearchResult): string {
  const { algorithm, searchSpace, generations, populationSize, seed } = settings;
  const parts = [
    `${ratingText(requirements)}\n` +
      `${algorithm} in ${searchSpace}: ${generations} generations of ${populationSize}, seed ${seed}`,
  ];
  if (front.length > 0) {
    const rows = front.map((sheet, index) => ({ ...sheet, row: index + 1 }));
    parts.push(
      textTable(tableLines(COLUMNS, rows)),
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
