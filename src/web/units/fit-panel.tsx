import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { Plot } from '../charts/plot';
import { COLORS, fitted, type Point } from '../charts/series';
import type { FactorFitFragment as Fit } from '../generated/graphql';
import { msg, t } from '../i18n';
import { fixed, plain, withUnit } from '../ui/format';
import { Facts, Panel } from '../ui/layout';
import { Empty } from '../ui/states';

interface Factor {
  label: string;
  unit?: string;
  decimals: number;
  /** What is said while no record has its reading. */
  lacking: string;
}

/** By their names in the construction. */
export const FACTORS: Record<string, Factor> = {
  inductanceFactor: { label: msg('Inductance factor'), decimals: 3, lacking: msg('No inductance is recorded') },
  coolingFactor: { label: msg('Cooling factor'), decimals: 3, lacking: msg('No heat run is recorded') },
  strayLossPercent: { label: msg('Stray loss'), unit: '%', decimals: 1, lacking: msg('No loss is recorded') },
};

export function valueText(name: string, value: number | null | undefined): string {
  return withUnit(fixed(value, FACTORS[name].decimals), FACTORS[name].unit);
}

/** A trend against size shows where one factor is too simple. */
function FitPlot({ fit: { name, value, points } }: { fit: Fit }): ReactNode {
  const [, navigate] = useLocation();
  const { label, unit } = FACTORS[name];
  const powers = points.map(({ powerKvar }) => powerKvar);
  const drawn = (used: boolean): Point[] =>
    points
      .filter((point) => point.used === used)
      .map((point) => ({
        id: point.designId,
        x: point.powerKvar,
        y: point.value,
        tip: [point.serialNumber, withUnit(plain(point.powerKvar, 4), 'kvar'), valueText(name, point.value)],
      }));
  const ends = [0.95 * Math.min(...powers), 1.05 * Math.max(...powers)];
  return (
    <Plot
      description={t('{{factor}} against the power of each tested coil', { factor: t(label) })}
      x={fitted({ label: t('Power'), unit: 'kvar' }, ends)}
      y={{ label: t(label), unit }}
      series={[
        {
          name: t('Fit'),
          kind: 'line',
          color: COLORS.gray,
          symbol: 'rect',
          points: value == null ? [] : ends.map((x) => ({ x, y: value })),
        },
        { name: t('Used'), color: COLORS.blue, symbol: 'circle', size: 8, points: drawn(true) },
        { name: t('Set aside'), color: COLORS.vermilion, symbol: 'triangle', size: 9, points: drawn(false) },
      ]}
      onPick={(id) => navigate(`/designs/${id}`)}
    />
  );
}

export function FitPanel({ fit }: { fit: Fit }): ReactNode {
  const { label, lacking } = FACTORS[fit.name];
  const percent = (value: number | null | undefined): string => withUnit(fixed(value, 2), '%');
  return (
    <Panel title={t(label)}>
      {fit.points.length === 0 ? (
        <Empty title={t(lacking)} />
      ) : (
        <div className="stack">
          <Facts
            facts={[
              [t('Fitted value'), <strong key="value">{valueText(fit.name, fit.value)}</strong>],
              [t('Coils used'), fit.count],
              [t('Coils set aside'), fit.points.length - fit.count],
              [t('Spread between coils'), percent(fit.spreadPercent)],
              [t('Error on a coil left out'), percent(fit.leftOutErrorPercent)],
            ]}
          />
          <FitPlot fit={fit} />
        </div>
      )}
    </Panel>
  );
}
