import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData } from '../api/hooks';
import { DesignBadges } from '../design/design-badges';
import { ExportPairDocument, PairDocument, type DesignFragment, type PairQuery } from '../generated/graphql';
import { CrossSection } from '../sheet/cross-section';
import { Cautions, RESULTS, resultText, type Result } from '../sheet/results';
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
          </Link>{' '}
          for {specification.name}, {specification.project.name}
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
    <Panel title="Figures" flush>
      <Table
        label="Figures of both designs"
        rows={RESULTS.filter(({ value }) => (value(baseline) ?? value(candidate)) != null)}
        columns={[
          {
            header: 'Quantity',
            cell: ({ label, unit }) => (
              <>
                {label} <span className="unit">{unit}</span>
              </>
            ),
          },
          { header: 'Baseline', numeric: true, cell: (result) => resultText(result, baseline) },
          { header: 'Candidate', numeric: true, cell: (result) => resultText(result, candidate) },
          { header: 'Difference', numeric: true, cell: difference },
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
      <Warnings warnings={pair.warnings} />
      <Panel title="What the candidate saves" note="A negative saving is a cost" actions={<PriceFields />}>
        <Facts
          look="strip"
          facts={[
            ['Mass', saved(pair.savedMassKg, 'kg', pair.savedMassPercent)],
            ['Loss', saved(pair.savedLossW, 'W', pair.savedLossPercent)],
            ['Lifetime cost', figure(pair.savedCost, 3)],
            ['Break-even cost of loss', withUnit(figure(pair.breakEvenLossPerKw, 3), 'per kW')],
          ]}
        />
      </Panel>
      <div className="columns level">
        <Side title="Baseline" design={pair.baseline} beside={pair.candidate} />
        <Side title="Candidate" design={pair.candidate} beside={pair.baseline} />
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
      <Download what="the two designs" fetchFile={(format) => send(ExportPairDocument, { ...variables, format })} />
      <button type="button" onClick={() => change({ baseline: candidate, candidate: baseline })}>
        Swap sides
      </button>
    </>
  );
  if (/^(baseline|candidate)Id$/.test(answer.problem?.field ?? '')) return <NotFound />;
  return (
    <Page
      title="Two designs"
      trail={[{ href: '/compare', name: 'Compare' }]}
      subtitle="Both sections are drawn to the same scale."
      actions={actions}
    >
      {variables ? (
        <Loaded answer={answer}>{({ compareDesigns }) => <Comparison pair={compareDesigns} />}</Loaded>
      ) : (
        <Empty title="Pick two designs">
          Tick them in the <Link href="/library">library</Link>, or press Compare on each.
        </Empty>
      )}
    </Page>
  );
}
