import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Plot } from '../charts/plot';
import { COLORS } from '../charts/series';
import type { RunFragment, StepFragment } from '../generated/graphql';
import { t } from '../i18n';
import { dateTime, figure, fixed, plain, withUnit } from '../ui/format';
import { Facts, Fold, Panel, type Fact } from '../ui/layout';
import { ALGORITHMS, BOUNDS, OBJECTIVES, SEARCH_SPACES } from './run-settings';

function settingFacts({ settings, ...run }: RunFragment): (Fact | false)[] {
  const bounds = BOUNDS.map(({ key, label, unit }): Fact => {
    const { min, max } = settings.bounds[key];
    const range = min === max ? plain(min) : t('{{min}} to {{max}}', { min: plain(min, 4), max: plain(max, 4) });
    return [t(label), withUnit(range, unit)];
  });
  const past = t('{{count}} past design|{{count}} past designs', { count: run.seedDesigns.length });
  return [
    [t('Trade loss against'), OBJECTIVES[settings.objective]],
    [t('Search space'), SEARCH_SPACES[settings.searchSpace]],
    [t('Algorithm'), ALGORITHMS[settings.algorithm]],
    [t('Population'), settings.populationSize],
    [t('Most designs on the front'), settings.archiveSize],
    [t('Seed'), settings.seed],
    [t('Started from'), settings.seedFromHistory ? past : t('Random designs')],
    ...bounds,
    [t('Started by'), run.startedBy.name],
    [t('Started at'), dateTime(run.createdAt)],
    !!run.extendedFrom && [t('Extends'), <Link href={`/runs/${run.extendedFrom.id}`}>{t('An earlier run')}</Link>],
  ];
}

/** The front's quality is its hypervolume, as a share of the best that the run has reached. */
export function ProgressPanel({
  run,
  steps,
  shown,
}: {
  run: RunFragment;
  steps: StepFragment[];
  shown?: number;
}): ReactNode {
  const step = steps.find(({ number }) => number === shown) ?? steps.at(-1);
  const seconds =
    run.finishedAt && run.startedAt ? (Date.parse(run.finishedAt) - Date.parse(run.startedAt)) / 1e3 : null;
  const best = steps.reduce((most, { hypervolume }) => Math.max(most, hypervolume), 0);
  const curve = steps
    .filter(({ hypervolume }) => hypervolume > 0)
    .map((each) => ({ x: each.number, y: (100 * each.hypervolume) / best }));
  return (
    <Panel title={t('Progress of the search')} note={t('Once the curve is level, more generations gain little')}>
      <div className="stack">
        <Facts
          look="strip"
          facts={[
            [t('Generation'), fixed(step?.number, 0)],
            [t('Designs tried'), fixed(step?.evaluations, 0)],
            [t('Within limits'), withUnit(fixed(step && 100 * step.feasibleShare, 0), '%')],
            seconds !== null && [t('Run time'), withUnit(figure(seconds, 2), 's')],
          ]}
        />
        {curve.length > 0 && (
          <Plot
            size="small"
            description={t('The front’s quality against the generation')}
            x={{ label: t('Generation'), min: 0, max: Math.max(1, run.settings.generations) }}
            y={{ label: t('Front quality'), unit: '%', max: 100 }}
            series={[
              { kind: 'line', color: COLORS.blue, symbol: 'circle', points: curve },
              { color: COLORS.ink, symbol: 'circle', points: curve.filter(({ x }) => x === step?.number) },
            ]}
          />
        )}
        <Fold title={t('Settings')}>
          <Facts facts={settingFacts(run)} />
        </Fold>
      </div>
    </Panel>
  );
}
