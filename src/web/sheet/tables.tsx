import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { figure, fixed, plain } from '../ui/format';
import { Panel } from '../ui/layout';
import { columnDecimals, numberColumn, Table, type Column } from '../ui/table';
import type { Encapsulation } from './layer-table';
import { PhaseChoice, useCoil } from './phases';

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
    {
      part: t('I²R at {{temperature}} °C', { temperature: detailed ? plain(construction.referenceTemperatureC) : 20 }),
      lossW: losses.resistiveW,
    },
    {
      part: t('Allowance, by a loss factor of {{factor}}', { factor: plain(construction.lossFactor) }),
      lossW: losses.allowanceW,
    },
    { part: t('Eddy currents in the wire'), lossW: losses.eddyW },
    { part: t('Stray loss'), lossW: losses.strayW },
  ].filter((row) => row.lossW != null);
  const decimals = columnDecimals([lossW], 5);
  return (
    <Panel title={t('Losses')} note={t('Without overload')} flush>
      <Table
        label={t('Parts of the loss')}
        rows={parts}
        columns={[
          { header: t('Part'), cell: ({ part }) => part, total: t('Total') },
          {
            header: t('Loss'),
            unit: 'W',
            numeric: true,
            cell: (row) => fixed(row.lossW, decimals),
            total: fixed(lossW, decimals),
          },
          numberColumn(t('Share'), '%', (row: (typeof parts)[number]) => (100 * (row.lossW ?? 0)) / lossW, 1),
        ]}
      />
    </Panel>
  );
}

export function Spectrum({ sheet: { spectrum, lossW } }: Props): ReactNode {
  if (spectrum.length < 2) return null;
  const decimals = columnDecimals([lossW], 5);
  return (
    <Panel title={t('Harmonics')} flush>
      <Table
        label={t('The winding at each frequency')}
        rows={spectrum}
        columns={[
          {
            header: t('Harmonic order'),
            numeric: true,
            cell: ({ frequencyHz }) => plain(frequencyHz / spectrum[0].frequencyHz, 4),
          },
          { header: t('Frequency'), unit: 'Hz', numeric: true, cell: ({ frequencyHz }) => plain(frequencyHz) },
          { header: t('Current'), unit: 'A', numeric: true, cell: ({ currentA }) => figure(currentA) },
          { header: t('Voltage'), unit: 'V', numeric: true, cell: ({ voltageV }) => figure(voltageV) },
          numberColumn('I²R', 'W', (line: SpectrumLine) => line.resistiveLossW, decimals),
          numberColumn(t('Eddy'), 'W', (line: SpectrumLine) => line.eddyLossW, decimals),
        ]}
      />
    </Panel>
  );
}

export function Methods({ sheet }: Props): ReactNode {
  return (
    <Table
      label={t('Methods')}
      rows={sheet.methods}
      columns={[
        { header: t('Subject'), cell: ({ subject }) => subject },
        { header: t('Method'), cell: ({ method }) => <div className="text">{method}</div> },
        { header: t('Checked against'), cell: ({ checkedAgainst }) => <div className="text">{checkedAgainst}</div> },
      ]}
    />
  );
}

export function Encapsulations({ sheet: whole }: Props): ReactNode {
  const { encapsulations } = useCoil(whole);
  const column = (
    header: string,
    unit: string,
    key: Exclude<keyof Encapsulation, 'layers' | 'riseProfileK'>,
    decimals = 1,
  ): Column<Encapsulation> | false =>
    encapsulations[0][key] != null && numberColumn(header, unit, (row) => row[key], decimals);
  return (
    <>
      <PhaseChoice sheet={whole} />
      <Table
        label={t('Encapsulations, from the inside out')}
        rows={encapsulations}
        columns={[
          { header: t('No.'), numeric: true, cell: (_row, index) => index + 1 },
          column(t('Outer diameter'), 'mm', 'outerDiameterMm'),
          column(t('Height'), 'mm', 'heightMm'),
          column(t('Loss'), 'W', 'lossW', 0),
          column(t('Heat'), 'W', 'heatW', 0),
          column(t('Mean rise'), 'K', 'temperatureRiseK'),
          column(t('Hot spot'), 'K', 'hotSpotRiseK'),
          column(t('Hoop stress'), 'MPa', 'hoopStressMpa'),
          column(t('Axial compression'), 'kN', 'axialCompressionKn'),
        ]}
      />
      <p className="table-note">
        {t('Heat and rises include the overload.')}{' '}
        {whole.hoopStressMpa != null &&
          t('Forces are at the peak of the short circuit; a negative stress points inward.')}
      </p>
    </>
  );
}
