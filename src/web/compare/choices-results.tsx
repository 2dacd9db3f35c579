import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { Plot } from '../charts/plot';
import { COLORS, fitted, LOSS_AXIS, MASS_AXIS, type Point } from '../charts/series';
import type { ChoiceFragment as Choice, ChoiceTotalsFragment, SideFragment } from '../generated/graphql';
import { count, figure, massAndLoss, plain, withUnit } from '../ui/format';
import { SpecificationName } from '../ui/links';
import { Table, type Column } from '../ui/table';
import { INTENTS } from '../ui/words';

const SIDES = [
  { key: 'materialSaving', name: INTENTS.MATERIAL_SAVING, color: COLORS.blue, symbol: 'circle' },
  { key: 'lossSaving', name: INTENTS.LOSS_SAVING, color: COLORS.orange, symbol: 'triangle' },
] as const;

function pairAddress({ materialSaving, lossSaving }: Choice): string {
  return `/compare/designs?baseline=${materialSaving.id}&candidate=${lossSaving.id}`;
}

export function ChoicesPlot({ choices, perKvar }: { choices: Choice[]; perKvar: boolean }): ReactNode {
  const [, navigate] = useLocation();
  const place = (side: SideFragment): Point =>
    perKvar ? { x: side.massKgPerKvar, y: side.lossWPerKvar } : { x: side.massKg, y: side.lossW };
  const pairs = choices.map((choice) => SIDES.map(({ key }) => place(choice[key])));
  // In a series of their own, under the points, so that no label hides one.
  const labels = choices.map(({ materialSaving, specification }) => ({
    ...place(materialSaving),
    label: withUnit(plain(specification.rating.powerKvar, 4), 'kvar'),
  }));
  const [x, y] = perKvar
    ? [
        { ...MASS_AXIS, unit: 'kg/kvar' },
        { ...LOSS_AXIS, unit: 'W/kvar' },
      ]
    : [MASS_AXIS, LOSS_AXIS];
  return (
    <Plot
      description={`Loss against mass: ${count(choices.length, 'linked pair')}`}
      x={fitted(
        x,
        pairs.flat().map((point) => point.x),
      )}
      y={fitted(
        y,
        pairs.flat().map((point) => point.y),
      )}
      series={[
        ...pairs.map((points) => ({ kind: 'line', color: COLORS.gray, symbol: 'circle', points }) as const),
        { color: COLORS.blue, symbol: 'circle', points: labels },
        ...SIDES.map(({ key, ...look }) => ({
          ...look,
          size: 9,
          points: choices.map((choice) => ({
            ...place(choice[key]),
            id: pairAddress(choice),
            tip: [massAndLoss(choice[key]), choice.specification.name, choice.specification.project.name],
          })),
        })),
      ]}
      onPick={navigate}
    />
  );
}

export function ChoicesTable({ choices, totals }: { choices: Choice[]; totals?: ChoiceTotalsFragment }): ReactNode {
  const sides = SIDES.flatMap(({ key, name: group }): Column<Choice>[] => [
    {
      group,
      header: 'Mass',
      unit: 'kg',
      numeric: true,
      cell: (row) => (
        <>
          {figure(row[key].massKg)}
          <div className="muted">{figure(row[key].massKgPerKvar, 3)}/kvar</div>
        </>
      ),
      total: totals && figure(totals[`${key}MassKg`]),
    },
    {
      group,
      header: 'Loss',
      unit: 'W',
      numeric: true,
      cell: (row) => (
        <>
          {figure(row[key].lossW)}
          <div className="muted">{figure(row[key].lossWPerKvar, 3)}/kvar</div>
        </>
      ),
      total: totals && figure(totals[`${key}LossW`]),
    },
    {
      group,
      header: 'Source',
      cell: (row) => (
        <Link href={`/designs/${row[key].id}`}>
          {row[`${key}Source`] === 'SELECTION' ? '✓ Selected' : 'Front’s end'}
        </Link>
      ),
    },
  ]);
  const tradeOff = (
    header: string,
    unit: string,
    key: 'extraMassKg' | 'savedLossW' | 'breakEvenLossPerKw',
  ): Column<Choice> => ({
    group: 'Loss-saving over material-saving',
    header,
    unit,
    numeric: true,
    cell: (row) => figure(row[key], 3),
    total: totals && figure(totals[key], 3),
  });
  return (
    <Table
      label="Material-saving beside loss-saving"
      rows={choices}
      columns={[
        {
          header: 'Specification',
          total: totals && 'Total, one coil of each',
          cell: (row) => (
            <>
              <SpecificationName of={row.specification} href={pairAddress(row)} />
              {row.warnings.map((warning) => (
                <div key={warning} className="text caution">
                  {warning}
                </div>
              ))}
            </>
          ),
        },
        { header: 'Power', unit: 'kvar', numeric: true, cell: (row) => plain(row.specification.rating.powerKvar, 4) },
        ...sides,
        tradeOff('Extra mass', 'kg', 'extraMassKg'),
        tradeOff('Saved loss', 'W', 'savedLossW'),
        tradeOff('Break-even', 'cost/kW', 'breakEvenLossPerKw'),
      ]}
    />
  );
}
