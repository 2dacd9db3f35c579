import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { fixed } from '../ui/format';
import { Panel } from '../ui/layout';
import { columnDecimals, numberColumn, Table } from '../ui/table';
import { conductorName } from './words';

type Props = { sheet: SheetFragment };
type Wire = SheetFragment['materials'][number];
type Part = [name: string, massKg: number | null, cost: number | undefined];

/** What one coil weighs, and with prices what it costs the works. */
export function Works({ sheet }: Props): ReactNode {
  const { costs, totalMassKg, worksCost } = sheet;
  const parts: Part[] = [
    [conductorName(sheet), sheet.massKg, costs?.conductor],
    [t('Resin and glass'), sheet.resinMassKg, costs?.resin],
    [t('Spiders'), sheet.spiderMassKg, costs?.spiders],
    [t('Work on the encapsulations'), null, costs?.encapsulations],
    [t('Winding the wire'), null, costs?.winding],
    [t('Setting up the wire sizes'), null, costs?.wireSizes],
  ];
  const [kgDecimals, costDecimals] = [totalMassKg, worksCost].map((total) => columnDecimals([total]));
  const title = costs ? t('Mass and works cost of one coil') : t('Mass of one coil');
  return (
    <Panel title={title} flush>
      <Table
        label={title}
        rows={parts.filter(([, massKg, cost]) => (massKg ?? cost) != null)}
        columns={[
          { header: t('Part'), cell: ([name]) => name, total: t('Total') },
          {
            ...numberColumn(t('Mass'), 'kg', (part: Part) => part[1], kgDecimals),
            total: fixed(totalMassKg, kgDecimals),
          },
          !!costs && {
            ...numberColumn(t('Cost'), undefined, (part: Part) => part[2], costDecimals),
            total: fixed(worksCost, costDecimals),
          },
        ]}
      />
    </Panel>
  );
}

export function Materials({ sheet }: Props): ReactNode {
  // The sheet of a set gives a phase's mean.
  const coils = sheet.set?.phases.length ?? 1;
  const lengthM = coils * sheet.materials.reduce((sum, wire) => sum + wire.lengthM, 0);
  const decimals = columnDecimals([coils * sheet.massKg]);
  const conductor = conductorName(sheet);
  const note = sheet.set
    ? t('{{conductor}} for all three coils, without leads', { conductor })
    : t('{{conductor}}, all strands, without leads', { conductor });
  return (
    <Panel title={t('Materials')} note={note} flush>
      <Table
        label={t('Wire by size')}
        rows={sheet.materials}
        columns={[
          { header: t('Wire ⌀'), unit: 'mm', cell: (wire) => fixed(wire.wireDiameterMm, 2), total: t('Total') },
          {
            ...numberColumn(t('Length'), 'm', (wire: Wire) => coils * wire.lengthM, 1),
            total: fixed(lengthM, 1),
          },
          {
            ...numberColumn(t('Mass'), 'kg', (wire: Wire) => coils * wire.massKg, decimals),
            total: fixed(coils * sheet.massKg, decimals),
          },
        ]}
      />
    </Panel>
  );
}
