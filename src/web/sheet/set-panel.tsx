import type { ReactNode } from 'react';
import type { CoilFragment, SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { figure, fixed, kilograms, signed, withUnit } from '../ui/format';
import { Facts, Panel } from '../ui/layout';
import { columnDecimals, numberColumn, Table, type Column } from '../ui/table';
import { millimeters } from './dimension';
import { Outline } from './outline';
import { LAYOUTS, PHASES } from './words';

export function SetPanel({ sheet }: { sheet: SheetFragment }): ReactNode {
  const { set } = sheet;
  if (!set) return null;
  const { layout, phases, phaseForceKn } = set;
  const column = (
    header: string,
    unit: string,
    of: (coil: CoilFragment) => number | null | undefined,
    digits = 4,
  ): Column<CoilFragment> | false =>
    of(phases[0]) != null && numberColumn(header, unit, of, columnDecimals(phases.map(of), digits));
  const note = layout === 'STACKED' ? t('Stacked; the middle coil is wound the other way') : LAYOUTS[layout];
  return (
    <Panel title={t('Three-phase set')} note={note}>
      <div className="columns set">
        <Outline sheet={sheet} />
        <div className="stack">
          <Facts
            facts={[
              layout === 'STACKED'
                ? [t('Height of the windings'), millimeters(set.heightMm)]
                : [t('Floor space'), `${fixed(set.lengthMm, 0)} × ${millimeters(set.widthMm)}`],
              [t('Clear gap between windings'), millimeters(set.gapMm)],
              [t('Total mass of the set'), kilograms(phases.length * sheet.totalMassKg)],
              sheet.worksCost != null && [t('Works cost of the set'), figure(phases.length * sheet.worksCost)],
              phaseForceKn != null && [
                t('Peak force between phases, in a two-phase fault'),
                withUnit(figure(phaseForceKn, 3), 'kN'),
              ],
            ]}
          />
          <Table
            label={t('The phases')}
            rows={phases}
            columns={[
              { header: t('Coil'), cell: (_coil, index) => t(PHASES[layout][index]) },
              column(t('Inductance'), 'mH', (coil) => coil.inductanceMh),
              {
                header: t('Error##of inductance'),
                unit: '%',
                numeric: true,
                cell: (coil) => signed(fixed(coil.inductanceErrorPercent, 2)),
              },
              column(t('Mass'), 'kg', (coil) => coil.massKg),
              column(t('Loss'), 'W', (coil) => coil.lossW),
              column(t('Mean rise'), 'K', (coil) => coil.maxTemperatureRiseK, 3),
              column(t('Hot spot'), 'K', (coil) => coil.maxHotSpotRiseK, 3),
              column(t('As built'), 'K', (coil) => coil.asBuilt?.temperatureRiseK, 3),
            ]}
          />
        </div>
      </div>
    </Panel>
  );
}
