import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { fixed, plain } from '../ui/format';
import { columnDecimals, numberColumn, Table, type Column } from '../ui/table';
import { PhaseChoice, useCoil } from './phases';

export type Encapsulation = SheetFragment['encapsulations'][number];
export type Layer = Encapsulation['layers'][number];

export interface PlacedLayer extends Layer {
  encapsulation: Encapsulation;
  encapsulationNumber: number;
  isFirst: boolean;
}

export function layersOf(sheet: SheetFragment): PlacedLayer[] {
  return sheet.encapsulations.flatMap((encapsulation, index) =>
    encapsulation.layers.map((layer, place) => ({
      ...layer,
      encapsulation,
      encapsulationNumber: index + 1,
      isFirst: place === 0,
    })),
  );
}

/** Whether harmonics or overload add to the rated current. */
export function hasExtraCurrent({ requirements: { duty } }: SheetFragment): boolean {
  return duty.harmonics.length > 0 || duty.overloadFactor !== 1;
}

/** Says why the table's heating does not add up to the design's loss. */
export function lossNote({ lossModel, requirements: { construction } }: SheetFragment): string {
  const { lossFactor, referenceTemperatureC, strayLossPercent } = construction;
  if (lossModel === 'LOSS_FACTOR') return t('The loss is {{factor}} × the I²R at 20 °C', { factor: plain(lossFactor) });
  const values = { temperature: plain(referenceTemperatureC), share: plain(strayLossPercent) };
  return strayLossPercent > 0
    ? t('The loss is the I²R at {{temperature}} °C and the eddy loss, plus {{share}} % of stray loss', values)
    : t('The loss is the I²R at {{temperature}} °C and the eddy loss', values);
}

export function LayerTable({ sheet: whole }: { sheet: SheetFragment }): ReactNode {
  const sheet = useCoil(whole);
  const rows = layersOf(sheet);
  const { spiderArms } = sheet.requirements.construction;

  const shared = (
    header: string,
    unit: string | undefined,
    text: (row: PlacedLayer) => ReactNode,
  ): Column<PlacedLayer> => ({
    group: t('Encapsulation'),
    header,
    unit,
    numeric: true,
    cell: (row) => row.isFirst && text(row),
  });
  const figures = (
    header: string,
    unit: string,
    key: keyof Layer,
    { summed = false, digits = 4 } = {},
  ): Column<PlacedLayer> => {
    const values = rows.map((row) => row[key] ?? 0);
    const decimals = Math.min(3, columnDecimals(values, digits));
    const total =
      summed &&
      fixed(
        values.reduce((sum, value) => sum + value),
        decimals,
      );
    return { ...numberColumn(header, unit, (row) => row[key], decimals), total };
  };
  const grouped = (group: string, columns: (Column<PlacedLayer> | false)[]): (Column<PlacedLayer> | false)[] =>
    columns.map((column) => column && { ...column, group });

  return (
    <div className="sheet">
      <PhaseChoice sheet={whole} />
      <Table
        label={t('Layers, from the inside out')}
        rows={rows}
        rowClass={({ isFirst }) => (isFirst ? 'first' : 'further')}
        columns={[
          { ...shared(t('No.'), undefined, (row) => row.encapsulationNumber), total: t('Total') },
          shared(t('Wire ⌀'), 'mm', ({ encapsulation }) => fixed(encapsulation.wireDiameterMm, 2)),
          shared(t('Strands'), undefined, ({ encapsulation }) => encapsulation.strands),
          shared(t('Rise'), 'K', ({ encapsulation }) => fixed(encapsulation.temperatureRiseK, 1)),
          ...grouped(t('Layer'), [
            { header: t('No.'), numeric: true, cell: (_row, index) => index + 1 },
            numberColumn(t('Mean ⌀'), 'mm', (row) => row.meanDiameterMm, 2),
            numberColumn(t('Height'), 'mm', (row) => row.heightMm, 2),
            numberColumn(t('Turns'), undefined, (row) => row.turns, 3),
            spiderArms != null && {
              header: t('Wind'),
              unit: t('turns + arms'),
              numeric: true,
              cell: ({ wholeTurns, extraArms }) => `${wholeTurns} + ${plain(extraArms, 3)}/${spiderArms}`,
            },
            figures(t('Length'), 'm', 'wireLengthM', { summed: true }),
            figures(t('Mass'), 'kg', 'massKg', { summed: true, digits: 3 }),
          ]),
          ...grouped(t('Current'), [
            figures(t('Rated'), 'A', 'currentA'),
            hasExtraCurrent(sheet) && figures(t('Total##current'), 'A', 'totalCurrentA'),
            numberColumn(t('Density##of current'), 'A/mm²', (row) => row.currentDensityAPerMm2, 2),
          ]),
          ...grouped(t('Voltage'), [
            figures(t('Resistive##voltage'), 'V', 'resistiveVoltageV', { digits: 3 }),
            figures(t('Per turn'), 'V', 'turnVoltageV', { digits: 3 }),
          ]),
          ...grouped(t('Heating'), [
            figures('I²R', 'W', 'resistiveLossW', { summed: true }),
            sheet.lossModel === 'DETAILED' && figures(t('Eddy'), 'W', 'eddyLossW', { summed: true, digits: 3 }),
            sheet.shortCircuitTemperatureC != null &&
              numberColumn(t('Fault'), '°C', (row) => row.shortCircuitTemperatureC, 1),
          ]),
        ]}
      />
      {hasExtraCurrent(sheet) && (
        <p className="table-note">
          {t(
            'The rise, the total current, its density and the voltage per turn include harmonics and overload. The losses include no overload.',
          )}
        </p>
      )}
    </div>
  );
}
