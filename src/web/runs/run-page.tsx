import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useData } from '../api/hooks';
import { Explorer } from '../front/explorer';
import { EarlierArchiveDocument, RunDocument, type RunFragment } from '../generated/graphql';
import { t } from '../i18n';
import { useAddress } from '../ui/address';
import { ratingText } from '../ui/format';
import { ArchivedBadge, Page } from '../ui/layout';
import { StatusBadge, trailTo } from '../ui/links';
import { Empty, Found, Notice } from '../ui/states';
import { isActive } from '../ui/words';
import { Diagnosis } from './diagnosis';
import { ProgressPanel } from './progress-panel';
import { Replay } from './replay';
import { RunActions } from './run-actions';
import { useProgress } from './use-progress';

function EmptyFront({ run, begun }: { run: RunFragment; begun: boolean }): ReactNode {
  if (isActive(run)) {
    return begun ? (
      <Empty title={t('No design meets every limit yet')}>{t('The search goes on.')}</Empty>
    ) : (
      <Empty title={t('Waiting for a worker')}>{t('The front appears here with the first generation.')}</Empty>
    );
  }
  return (
    <Notice tone={run.status === 'FAILED' ? 'bad' : 'warning'}>
      <div className="diagnosis">
        <strong>{run.status === 'FAILED' ? t('The run failed') : t('The front is empty')}</strong>
        <Diagnosis text={run.diagnosis ?? t('The run ended before it found a design that meets every limit.')} />
        <p>
          <Link href={`/specify?copy=${run.specification.id}`}>{t('Copy the specification to change it')}</Link>
        </p>
      </div>
    </Notice>
  );
}

function Run({ run }: { run: RunFragment }): ReactNode {
  const [address, change] = useAddress();
  const { steps, latest, connected } = useProgress(run);
  const active = isActive(run);
  const asked = /^\d+$/.test(address.generation ?? '') ? Number(address.generation) : Infinity;
  const replayed = latest && asked < latest.number ? asked : undefined;
  const earlier = useData(
    EarlierArchiveDocument,
    replayed === undefined ? null : { id: run.id, afterGeneration: replayed === 0 ? null : replayed - 1 },
  );
  const generation = earlier.data?.run?.generations.at(0) ?? (active ? latest : undefined);
  const begun = run.status === 'QUEUED' && latest?.number !== run.latestGeneration?.number;
  const total = run.settings.generations;

  const badges = (
    <>
      <StatusBadge run={begun ? { ...run, status: 'RUNNING' } : run} />
      <ArchivedBadge of={run} />
      {active && (
        <>
          <progress aria-label={t('Progress')} value={latest?.number ?? 0} max={Math.max(1, total)} />
          <span className="muted">{t('{{done}} of {{total}} generations', { done: latest?.number ?? 0, total })}</span>
        </>
      )}
    </>
  );
  return (
    <Page
      title={run.name ?? t('{{name}}: run {{number}}', { name: run.specification.name, number: run.number })}
      trail={trailTo(run.specification)}
      badges={badges}
      subtitle={t('Each coil: {{rating}}', { rating: ratingText(run.specification.rating) })}
      actions={<RunActions run={run} />}
    >
      {active && !connected && (
        <Notice tone="warning">{t('Reconnecting. The run goes on, and no generation is lost.')}</Notice>
      )}
      {run.diagnosis && (active || run.front.length > 0) && (
        <Notice tone={run.status === 'FAILED' ? 'bad' : 'info'}>
          <Diagnosis text={run.diagnosis} />
        </Notice>
      )}
      <Explorer
        title={t('Front')}
        specification={run.specification}
        runId={run.id}
        objective={run.settings.objective}
        designs={run.front}
        marks={run}
        generation={generation}
        empty={<EmptyFront run={run} begun={!!latest} />}
        underPlot={
          latest &&
          (run.front.length > 0 || latest.archive.length > 0) && (
            <Replay
              shown={replayed ?? latest.number}
              last={latest.number}
              onShow={(number) => change({ generation: number?.toString() })}
            />
          )
        }
        aside={<ProgressPanel run={run} steps={steps} shown={replayed} />}
      />
    </Page>
  );
}

export function RunPage({ id }: { id: string }): ReactNode {
  const answer = useData(RunDocument, { id });
  return (
    <Found answer={answer} what="run">
      {(run) => <Run run={run} />}
    </Found>
  );
}
