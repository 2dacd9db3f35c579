import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData } from '../api/hooks';
import { DesignBadges } from '../design/design-badges';
import { ExportPairDocument, PairDocument, type DesignFragment, type PairQuery } from '../generated/graphql';
import { rich, t } from '../i18n';
import { CrossSection } from '../sheet/cross-section';
import { Cautions, RESULTS, resultText, type Result } from '../sheet/results';
import { reworded } from '../specify/requirement-fields';
import { useAddress } from '../ui/address';
import { Download } from '../ui/download';
import { decimalsFor, figure, fixed, massAndLoss, NO_VALUE, ratingText, signed, withUnit } from '../ui/format';
import { Facts, Page, Panel } from '../ui/layout';
import { PriceFields, usePrices } from '../ui/prices';
import { Empty, Loaded, NotFound, Warnings } from '../ui/states';
import { Table } from '../ui/table';

type Pair = PairQuery['compareDesigns'];

function Side({ title, design, beside }: { title: string; design: DesignFragment; beside: DesignFragment }): ReactNode {
  const { specification } = design;
  return (
    <Panel title={title} note={<DesignBadges design={design} />}>
      <div className="stack">
        <div className="text">
          <Link href={`/designs/${design.id}`} className="strong">
            {design.name ?? massAndLoss(design.sheet)}
          </Link>
          <div>
            {specification.name} · {specification.project.name}
          </div>
          <div className="muted">{ratingText(specification.rating)}</div>
        </div>
        <CrossSection sheet={design.sheet} beside={beside.sheet} />
        <Cautions sheet={design.sheet} />
      </div>
    </Panel>
  );
}

function Figures({ pair: { baseline, candidate } }: { pair: Pair }): ReactNode {
  function difference({ value, decimals }: Result): string {
    const [from, to] = [value(baseline), value(candidate)];
    return from == null || to == null
      ? NO_VALUE
      : signed(fixed(to - from, decimals ?? decimalsFor(Math.max(from, to))));
  }
  return (
    <Panel title={t('Figures')} flush>
      <Table
        label={t('Figures of both designs')}
        rows={RESULTS.filter(({ value }) => (value(baseline) ?? value(candidate)) != null)}
        columns={[
          {
            header: t('Quantity'),
            cell: ({ label, unit }) => (
              <>
                {t(label)} <span className="unit">{unit}</span>
              </>
            ),
          },
          { header: t('Baseline'), numeric: true, cell: (result) => resultText(result, baseline) },
          { header: t('Candidate'), numeric: true, cell: (result) => resultText(result, candidate) },
          { header: t('Difference'), numeric: true, cell: difference },
        ]}
      />
    </Panel>
  );
}

function Comparison({ pair }: { pair: Pair }): ReactNode {
  const saved = (value: number, unit: string, percent: number): string =>
    `${withUnit(figure(value, 3), unit)} (${withUnit(fixed(percent, 1), '%')})`;
  return (
    <>
      <Warnings warnings={pair.warnings.map(reworded)} />
      <Panel title={t('What the candidate saves')} note={t('A negative saving is a cost')} actions={<PriceFields />}>
        <Facts
          look="strip"
          facts={[
            [t('Mass'), saved(pair.savedMassKg, 'kg', pair.savedMassPercent)],
            [t('Loss'), saved(pair.savedLossW, 'W', pair.savedLossPercent)],
            [t('Cost to build'), figure(pair.savedFirstCost, 3)],
            [t('Lifetime cost'), figure(pair.savedCost, 3)],
            [t('Break-even cost of loss'), withUnit(figure(pair.breakEvenLossPerKw, 3), '/kW')],
          ]}
        />
      </Panel>
      <div className="columns level">
        <Side title={t('Baseline')} design={pair.baseline} beside={pair.candidate} />
        <Side title={t('Candidate')} design={pair.candidate} beside={pair.baseline} />
      </div>
      <Figures pair={pair} />
    </>
  );
}

export function PairPage(): ReactNode {
  const [{ baseline, candidate }, change] = useAddress();
  const prices = usePrices();
  const variables = baseline && candidate ? { baselineId: baseline, candidateId: candidate, prices } : null;
  const answer = useData(PairDocument, variables);
  const actions = variables && answer.data && (
    <>
      <Download
        what={t('the two designs')}
        fetchFile={(format) => send(ExportPairDocument, { ...variables, format })}
      />
      <button type="button" onClick={() => change({ baseline: candidate, candidate: baseline })}>
        {t('Swap sides')}
      </button>
    </>
  );
  if (/^(baseline|candidate)Id$/.test(answer.problem?.field ?? '')) return <NotFound />;
  return (
    <Page
      title={t('Two designs')}
      trail={[{ href: '/compare', name: t('Compare') }]}
      subtitle={t('Both sections are drawn to the same scale.')}
      actions={actions}
    >
      {variables ? (
        <Loaded answer={answer}>{({ compareDesigns }) => <Comparison pair={compareDesigns} />}</Loaded>
      ) : (
        <Empty title={t('Pick two designs')}>
          {rich('Tick them in the {{library}}, or press Compare on each.', {
            library: <Link href="/library">{t('library')}</Link>,
          })}
        </Empty>
      )}
    </Page>
  );
}
