import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { ChoiceTotalsFragment } from '../generated/graphql';
import { t } from '../i18n';
import { figure, kilograms, NO_VALUE, plain, watts, withUnit } from '../ui/format';
import { SpecificationName } from '../ui/links';
import { Table, type Column } from '../ui/table';
import { INTENTS } from '../ui/words';
import { addressOf, SIDES, type Row, type SideKey } from './sides';

interface ChoicesTableProps {
  rows: Row[];
  totals?: ChoiceTotalsFragment;
  byQuantity: boolean;
  perKvar: boolean;
}

function Figures(props: { massKg: number; lossW: number; worksCost?: number | null; kvar?: number }): ReactNode {
  const { massKg, lossW, worksCost, kvar } = props;
  const each = (value: number, unit: string): string => withUnit(figure(value / (kvar ?? 1), 3), `${unit}/kvar`);
  return (
    <>
      <div>{kvar ? `${each(massKg, 'kg')}, ${each(lossW, 'W')}` : `${kilograms(massKg)}, ${watts(lossW)}`}</div>
      {worksCost != null && (
        <div>{t('Works cost {{cost}}', { cost: kvar ? each(worksCost, '') : figure(worksCost) })}</div>
      )}
    </>
  );
}

function sideColumn(key: SideKey, header: string, { totals, perKvar }: ChoicesTableProps): Column<Row> {
  const coils = totals?.[`${key}Coils`];
  return {
    header,
    numeric: true,
    sortBy: (row) => row[key]?.massKg,
    cell: ({ [key]: side, specification }) =>
      side ? (
        <>
          <Figures {...side} kvar={perKvar ? specification.rating.powerKvar : undefined} />
          <Link href={`/designs/${side.id}`}>{side.selected ? t('✓ Selected') : t('Nobody chose it')}</Link>
        </>
      ) : (
        NO_VALUE
      ),
    total: !!coils && (
      <>
        <Figures massKg={totals[`${key}MassKg`]} lossW={totals[`${key}LossW`]} worksCost={totals[`${key}WorksCost`]} />
        <div className="muted">{t('{{count}} coil|{{count}} coils', { count: coils })}</div>
      </>
    ),
  };
}

export function ChoicesTable(props: ChoicesTableProps): ReactNode {
  const { rows, totals, byQuantity } = props;
  const sides = SIDES.filter(
    ({ key }) => key !== 'lowestCost' || totals?.lowestCostCoils || rows.some((row) => row[key]),
  );
  const tradeOff = (
    header: string,
    unit: string | undefined,
    key: 'extraMassKg' | 'extraCost' | 'savedLossW' | 'breakEvenLossPerKw',
  ): Column<Row> => ({
    group: t('Loss-saving over material-saving'),
    header,
    unit,
    numeric: true,
    cell: (row) => figure(row.materialSaving && row.lossSaving && row[key], 3),
    total: totals && figure(totals[key], 3),
  });
  return (
    <Table
      label={t('Material-saving beside loss-saving')}
      rows={rows}
      sortable
      columns={[
        {
          header: t('Specification'),
          total: totals && (byQuantity ? t('Total, all coils ordered') : t('Total, one coil of each')),
          sortBy: ({ specification }) => specification.name,
          cell: (row) => (
            <>
              <SpecificationName of={row.specification} href={addressOf(row)} />
              {row.warnings.map((warning) => (
                <div key={warning} className="text caution">
                  {warning}
                </div>
              ))}
            </>
          ),
        },
        {
          header: t('Power'),
          unit: 'kvar',
          numeric: true,
          cell: (row) => plain(row.specification.rating.powerKvar, 4),
        },
        byQuantity && { header: t('Coils'), numeric: true, cell: (row) => row.specification.coilCount },
        ...sides.map(({ key, intent }) => sideColumn(key, INTENTS[intent], props)),
        rows.some(({ materialSaving }) => materialSaving?.worksCost != null)
          ? tradeOff(t('Extra cost'), undefined, 'extraCost')
          : tradeOff(t('Extra mass'), 'kg', 'extraMassKg'),
        tradeOff(t('Saved loss'), 'W', 'savedLossW'),
        tradeOff(t('Break-even'), '/kW', 'breakEvenLossPerKw'),
      ]}
    />
  );
}
