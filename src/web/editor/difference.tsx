import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { resultText, type Result } from '../sheet/results';
import { decimalsFor, fixed, NO_VALUE, signed } from '../ui/format';
import { Table } from '../ui/table';

/** A change with its sign. None is shown as nothing. */
export function changeText(from: number | null | undefined, to: number | null | undefined, decimals: number): string {
  const text = from == null || to == null ? '' : fixed(to - from, decimals);
  return /[1-9]/.test(text) ? signed(text) : '';
}

/** Those that a change of turns, wire or size moves. */
function shownResults(): Result[] {
  return [
    {
      label: t('Inductance error'),
      unit: '%',
      decimals: 2,
      signed: true,
      value: ({ sheet }) => sheet.inductanceErrorPercent,
    },
    { label: t('Temperature rise'), unit: 'K', decimals: 1, value: ({ sheet }) => sheet.maxTemperatureRiseK },
    {
      label: t('Temperature rise, as built'),
      unit: 'K',
      decimals: 1,
      value: ({ sheet }) => sheet.asBuilt?.temperatureRiseK,
    },
    { label: t('Hot spot'), unit: 'K', decimals: 1, value: ({ sheet }) => sheet.maxHotSpotRiseK },
    { label: t('Loss'), unit: 'W', value: ({ sheet }) => sheet.lossW },
    { label: t('Conductor mass'), unit: 'kg', value: ({ sheet }) => sheet.massKg },
    { label: t('Works cost'), value: ({ sheet }) => sheet.worksCost },
    { label: t('Outer diameter'), unit: 'mm', decimals: 1, value: ({ sheet }) => sheet.outerDiameterMm },
    { label: t('Height'), unit: 'mm', decimals: 1, value: ({ sheet }) => sheet.heightMm },
  ];
}

/** The figures of several sheets side by side, with the last one's difference from the first. */
export function Difference({ sheets }: { sheets: [name: string, sheet: SheetFragment][] }): ReactNode {
  const [[, first], [, last]] = [sheets[0], sheets[sheets.length - 1]];
  const results = shownResults().filter(({ value }) => sheets.some(([, sheet]) => value({ sheet }) != null));
  const difference = ({ value, decimals }: Result): string => {
    const [from, to] = [first, last].map((sheet) => value({ sheet }));
    return changeText(from, to, decimals ?? decimalsFor(from ?? 0)) || NO_VALUE;
  };
  return (
    <Table
      label={t('Difference from the original')}
      rows={results}
      columns={[
        {
          header: t('Quantity##physical'),
          cell: ({ label, unit }) => (
            <div className="text">
              {label} <span className="unit">{unit}</span>
            </div>
          ),
        },
        ...sheets.map(([header, sheet]) => ({
          header,
          numeric: true,
          cell: (result: Result) => resultText(result, { sheet }),
        })),
        { header: t('Difference'), numeric: true, cell: (result) => <strong>{difference(result)}</strong> },
      ]}
    />
  );
}
