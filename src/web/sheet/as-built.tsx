import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { figure, fixed, plain, watts, withUnit } from '../ui/format';
import { Facts, Panel } from '../ui/layout';
import { Table } from '../ui/table';
import { kelvins } from './results';

type Sensitivity = NonNullable<SheetFragment['asBuilt']>['sensitivities'][number];

const SHOWN = 3;

function nameOf({ dimension, encapsulation: number }: Sensitivity): string {
  if (dimension === 'HEIGHT') return t('Height of encapsulation {{number}}', { number });
  return number === 1
    ? t('Fit of encapsulation 1 on the mandrel')
    : t('Duct inside encapsulation {{number}}', { number });
}

/** What the shop's scatter makes of the design, and which dimensions it comes from. */
export function AsBuilt({ sheet: { asBuilt, requirements } }: { sheet: SheetFragment }): ReactNode {
  const { scatter } = requirements.construction;
  if (!asBuilt || !scatter) return null;
  const deviations = {
    DUCT: withUnit(plain(scatter.ductMm), 'mm'),
    HEIGHT: withUnit(plain(scatter.heightPercent), '%'),
  };
  return (
    <Panel title={t('As built')} note={t('95 of 100 units stay within these')} flush>
      <div className="panel-body">
        <Facts
          facts={[
            [t('Temperature rise'), kelvins(asBuilt.temperatureRiseK)],
            asBuilt.hotSpotRiseK != null && [t('Hot-spot rise'), kelvins(asBuilt.hotSpotRiseK)],
            [t('Loss'), watts(asBuilt.lossW)],
            [
              t('Inductance'),
              withUnit(`${figure(asBuilt.minInductanceMh)} … ${figure(asBuilt.maxInductanceMh)}`, 'mH'),
            ],
          ]}
        />
      </div>
      <Table
        label={t('Hold these most closely')}
        rows={asBuilt.sensitivities.slice(0, SHOWN)}
        columns={[
          { header: t('Hold these most closely'), cell: nameOf },
          { header: t('Share'), numeric: true, cell: ({ sharePercent }) => withUnit(fixed(sharePercent, 0), '%') },
          { header: t('Off by'), numeric: true, cell: ({ dimension }) => deviations[dimension] },
          { header: t('Moves a rise by'), numeric: true, cell: ({ riseK }) => withUnit(fixed(riseK, 2), 'K') },
        ]}
      />
    </Panel>
  );
}
