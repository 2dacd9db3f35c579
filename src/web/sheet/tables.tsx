import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { figure, fixed, plain } from '../ui/format';
import { Panel } from '../ui/layout';
import { columnDecimals, numberColumn, Table } from '../ui/table';

type Props = { sheet: SheetFragment };
type SpectrumLine = SheetFragment['spectrum'][number];

export function LossParts({ sheet }: Props): ReactNode {
  const {
    losses,
    lossW,
    requirements: { construction },
  } = sheet;
  const detailed = sheet.lossModel === 'DETAILED';
  const parts = [
    { part: `I²R at ${detailed ? plain(construction.referenceTemperatureC) : 20} °C`, lossW: losses.resistiveW },
    { part: `Allowance, by a loss factor of ${plain(construction.lossFactor)}`, lossW: losses.allowanceW },
    { part: 'Eddy currents in the wire', lossW: losses.eddyW },
    { part: 'Stray loss', lossW: losses.strayW },
  ].filter((row) => row.lossW != null);
  const decimals = columnDecimals([lossW], 5);
  return (
    <Panel title="Losses" note="Without overload" flush>
      <Table
        label="Parts of the loss"
        rows={parts}
        columns={[
          { header: 'Part', cell: ({ part }) => part, total: 'Total' },
          {
            header: 'Loss',
            unit: 'W',
            numeric: true,
            cell: (row) => fixed(row.lossW, decimals),
            total: fixed(lossW, decimals),
          },
          numberColumn('Share', '%', (row: (typeof parts)[number]) => (100 * (row.lossW ?? 0)) / lossW, 1),
        ]}
      />
    </Panel>
  );
}

export function Spectrum({ sheet: { spectrum, lossW } }: Props): ReactNode {
  if (spectrum.length < 2) return null;
  const decimals = columnDecimals([lossW], 5);
  return (
    <Panel title="Harmonics" flush>
      <Table
        label="The winding at each frequency"
        rows={spectrum}
        columns={[
          {
            header: 'Order',
            numeric: true,
            cell: ({ frequencyHz }) => plain(frequencyHz / spectrum[0].frequencyHz, 4),
          },
          { header: 'Frequency', unit: 'Hz', numeric: true, cell: ({ frequencyHz }) => plain(frequencyHz) },
          { header: 'Current', unit: 'A', numeric: true, cell: ({ currentA }) => figure(currentA) },
          { header: 'Voltage', unit: 'V', numeric: true, cell: ({ voltageV }) => figure(voltageV) },
          numberColumn('I²R', 'W', (line: SpectrumLine) => line.resistiveLossW, decimals),
          numberColumn('Eddy', 'W', (line: SpectrumLine) => line.eddyLossW, decimals),
        ]}
      />
    </Panel>
  );
}

export function Materials({ sheet: { materials, massKg } }: Props): ReactNode {
  const lengthM = materials.reduce((sum, material) => sum + material.lengthM, 0);
  const decimals = columnDecimals([massKg]);
  return (
    <Panel title="Materials" note="Aluminum wire, all strands, without leads" flush>
      <Table
        label="Wire by size"
        rows={materials}
        columns={[
          { header: 'Wire ⌀', unit: 'mm', cell: ({ wireDiameterMm }) => fixed(wireDiameterMm, 2), total: 'Total' },
          {
            header: 'Length',
            unit: 'm',
            numeric: true,
            cell: (row) => fixed(row.lengthM, 1),
            total: fixed(lengthM, 1),
          },
          {
            header: 'Mass',
            unit: 'kg',
            numeric: true,
            cell: (row) => fixed(row.massKg, decimals),
            total: fixed(massKg, decimals),
          },
        ]}
      />
    </Panel>
  );
}

export function Methods({ sheet }: Props): ReactNode {
  return (
    <Panel title="Methods" flush>
      <Table
        label="Methods"
        rows={sheet.methods}
        columns={[
          { header: 'Subject', cell: ({ subject }) => subject },
          { header: 'Method', cell: ({ method }) => <div className="text">{method}</div> },
          { header: 'Checked against', cell: ({ checkedAgainst }) => <div className="text">{checkedAgainst}</div> },
        ]}
      />
    </Panel>
  );
}
