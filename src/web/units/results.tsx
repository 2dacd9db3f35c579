import type { ReactNode } from 'react';
import type { TestQuantity, TestResultFragment } from '../generated/graphql';
import { msg, t } from '../i18n';
import { figure, fixed, NO_VALUE, signed } from '../ui/format';
import type { Column } from '../ui/table';

const QUANTITIES: Record<TestQuantity, { label: string; unit: string; scale?: number }> = {
  INDUCTANCE: { label: msg('Inductance'), unit: 'mH' },
  DC_RESISTANCE: { label: msg('DC resistance'), unit: 'mΩ', scale: 1e3 },
  LOSS: { label: msg('Loss'), unit: 'W' },
  RISE: { label: msg('Rise by resistance'), unit: 'K' },
};

function Result({ result, scale = 1 }: { result?: TestResultFragment; scale?: number }): ReactNode {
  if (!result) return NO_VALUE;
  const { measured, computed, deviationPercent, question } = result;
  return (
    <>
      <strong>{figure(scale * measured)}</strong> / {figure(scale * computed)}
      <div className={question ? 'fault' : 'muted'}>
        {signed(fixed(deviationPercent, 1))} %{question && ' ?'}
      </div>
    </>
  );
}

/** Measured beside computed, for each quantity that some row has. */
export function resultColumns<Row extends { results: TestResultFragment[] }>(rows: Row[]): Column<Row>[] {
  return Object.entries(QUANTITIES).flatMap(([quantity, { label, unit, scale }]): Column<Row>[] => {
    const resultOf = (row: Row): TestResultFragment | undefined =>
      row.results.find((each) => each.quantity === quantity);
    if (!rows.some(resultOf)) return [];
    return [
      {
        header: t(label),
        unit,
        numeric: true,
        cell: (row) => <Result result={resultOf(row)} scale={scale} />,
        sortBy: (row) => resultOf(row)?.measured,
      },
    ];
  });
}

export function Questions({ results }: { results: TestResultFragment[] }): ReactNode {
  return results.map(
    ({ quantity, question }) =>
      question && (
        <p key={quantity} className="fault">
          {question}
        </p>
      ),
  );
}
