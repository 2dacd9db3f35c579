import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { fixed, plain } from '../ui/format';
import { columnDecimals, numberColumn, Table, type Column } from '../ui/table';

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
  if (lossModel === 'LOSS_FACTOR') return `The loss is ${plain(construction.lossFactor)} × the I²R at 20 °C`;
  const stray =
    construction.strayLossPercent > 0 ? `, plus ${plain(construction.strayLossPercent)} % of stray loss` : '';
  return `The loss is the I²R at ${plain(construction.referenceTemperatureC)} °C and the eddy loss${stray}`;
}

export function LayerTable({ sheet }: { sheet: SheetFragment }): ReactNode {
  const rows = layersOf(sheet);
  const { spiderArms } = sheet.requirements.construction;

  const shared = (
    header: string,
    unit: string | undefined,
    text: (row: PlacedLayer) => ReactNode,
  ): Column<PlacedLayer> => ({
    group: 'Encapsulation',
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
      <Table
        label="Layers, from the inside out"
        rows={rows}
        rowClass={({ isFirst }) => (isFirst ? 'first' : 'further')}
        columns={[
          { ...shared('No.', undefined, (row) => row.encapsulationNumber), total: 'Total' },
          shared('Wire ⌀', 'mm', ({ encapsulation }) => fixed(encapsulation.wireDiameterMm, 2)),
          shared('Strands', undefined, ({ encapsulation }) => encapsulation.strands),
          shared('Rise', 'K', ({ encapsulation }) => fixed(encapsulation.temperatureRiseK, 1)),
          ...grouped('Layer', [
            { header: 'No.', numeric: true, cell: (_row, index) => index + 1 },
            numberColumn('Mean ⌀', 'mm', (row) => row.meanDiameterMm, 2),
            numberColumn('Height', 'mm', (row) => row.heightMm, 2),
            numberColumn('Turns', undefined, (row) => row.turns, 3),
            spiderArms != null && {
              header: 'Wind',
              unit: 'turns + arms',
              numeric: true,
              cell: ({ wholeTurns, extraArms }) => `${wholeTurns} + ${plain(extraArms, 3)}/${spiderArms}`,
            },
            figures('Length', 'm', 'wireLengthM', { summed: true }),
            figures('Mass', 'kg', 'massKg', { summed: true, digits: 3 }),
          ]),
          ...grouped('Current', [
            figures('Rated', 'A', 'currentA'),
            hasExtraCurrent(sheet) && figures('Total', 'A', 'totalCurrentA'),
            numberColumn('Density', 'A/mm²', (row) => row.currentDensityAPerMm2, 2),
          ]),
          ...grouped('Voltage', [
            figures('Resistive', 'V', 'resistiveVoltageV', { digits: 3 }),
            figures('Per turn', 'V', 'turnVoltageV', { digits: 3 }),
          ]),
          ...grouped('Heating', [
            figures('I²R', 'W', 'resistiveLossW', { summed: true }),
            sheet.lossModel === 'DETAILED' && figures('Eddy', 'W', 'eddyLossW', { summed: true, digits: 3 }),
            sheet.shortCircuitTemperatureC != null &&
              numberColumn('Fault', '°C', (row) => row.shortCircuitTemperatureC, 1),
          ]),
        ]}
      />
    </div>
  );
}
