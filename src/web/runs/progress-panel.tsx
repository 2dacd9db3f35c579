import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Plot } from '../charts/plot';
import { COLORS } from '../charts/series';
import type { RunFragment, StepFragment } from '../generated/graphql';
import { count, dateTime, figure, fixed, NO_VALUE, plain, withUnit } from '../ui/format';
import { Facts, Fold, Panel, type Fact } from '../ui/layout';
import { ALGORITHMS, BOUNDS, SEARCH_SPACES } from './run-settings';

function settingFacts({ settings, ...run }: RunFragment): (Fact | false)[] {
  const bounds = BOUNDS.map(({ key, label, unit }): Fact => {
    const { min, max } = settings.bounds[key];
    return [label, withUnit(min === max ? plain(min) : `${plain(min, 4)} to ${plain(max, 4)}`, unit)];
  });
  return [
    ['Search space', SEARCH_SPACES[settings.searchSpace]],
    ['Algorithm', ALGORITHMS[settings.algorithm]],
    ['Population', settings.populationSize],
    ['Largest front', settings.archiveSize],
    ['Seed', settings.seed],
    ['Started from', settings.seedFromHistory ? count(run.seedDesigns.length, 'past design') : 'Random designs'],
    ...bounds,
    ['Started by', run.startedBy.name],
    ['Queued', dateTime(run.createdAt)],
    !!run.extendedFrom && ['Extends', <Link href={`/runs/${run.extendedFrom.id}`}>An earlier run</Link>],
  ];
}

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
  const curve = steps
    .filter(({ hypervolume }) => hypervolume > 0)
    .map((each) => ({ x: each.number, y: each.hypervolume / 1e3 }));
  return (
    <Panel title="Convergence" note="The hypervolume is the area that the front dominates">
      <div className="stack">
        <Facts
          look="strip"
          facts={[
            ['Hypervolume', step ? withUnit(figure(step.hypervolume / 1e3), 'kg·kW') : NO_VALUE],
            ['Designs tried', fixed(step?.evaluations, 0)],
            ['Within limits', withUnit(fixed(step && 100 * step.feasibleShare, 0), '%')],
            seconds !== null && ['Run time', withUnit(figure(seconds, 2), 's')],
          ]}
        />
        {curve.length > 0 && (
          <Plot
            size="small"
            description="Hypervolume against generation"
            x={{ label: 'Generation', min: 0, max: Math.max(1, run.settings.generations) }}
            y={{ label: 'Hypervolume', unit: 'kg·kW' }}
            series={[
              { kind: 'line', color: COLORS.blue, symbol: 'circle', points: curve },
              { color: COLORS.ink, symbol: 'circle', points: curve.filter(({ x }) => x === step?.number) },
            ]}
          />
        )}
        <Fold title="Settings">
          <Facts facts={settingFacts(run)} />
        </Fold>
      </div>
    </Panel>
  );
}
