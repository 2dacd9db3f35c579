import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData } from '../api/hooks';
import * as api from '../generated/graphql';
import { readSpecificationFilter, ScopeFields } from '../library/filters';
import { useFilter } from '../library/use-filter';
import { Download } from '../ui/download';
import { Check, CheckField, Form } from '../ui/fields';
import { count } from '../ui/format';
import { Page, Panel } from '../ui/layout';
import { PriceFields, usePrices } from '../ui/prices';
import { Pager } from '../ui/pager';
import { Empty, Loaded, Warnings } from '../ui/states';
import { ChoicesPlot, ChoicesTable } from './choices-results';

export function ChoicesPage(): ReactNode {
  const { values, onChange, settled, filter, problem } = useFilter(readSpecificationFilter);
  const prices = usePrices();
  const answer = useData(api.ChoicesDocument, filter ? { filter, prices, after: settled.after } : null);
  const sums = useData(api.ChoiceTotalsDocument, filter ? { filter, prices } : null).data?.compareChoices;
  const page = answer.data?.compareChoices;

  const perKvar = (
    <Check
      label="Per kvar"
      checked={!!values.perKvar}
      onChange={(on) => onChange({ perKvar: on ? 'yes' : '', after: values.after })}
    />
  );
  return (
    <Page
      title="Compare"
      subtitle="Material-saving beside loss-saving, for each specification. A side that nobody has selected is that end of the best front."
    >
      <div className="columns filtered level">
        <Panel title="Filters" actions={<Link href="/compare">Clear</Link>}>
          <Form label="Filters" className="filters" values={values} onChange={onChange} problem={problem}>
            <ScopeFields />
            <CheckField name="archived" label="Include archived" />
          </Form>
        </Panel>
        <Panel title="Pairs" note="A line joins the two designs of a specification" actions={perKvar}>
          {filter ? (
            <Loaded answer={answer}>
              {({ compareChoices: { nodes } }) =>
                nodes.length > 0 ? (
                  <ChoicesPlot choices={nodes} perKvar={!!values.perKvar} />
                ) : (
                  <Empty title="Nothing to compare">
                    A specification appears here once it has a front, or both selections.
                  </Empty>
                )
              }
            </Loaded>
          ) : (
            <Empty title="A filter cannot be read" />
          )}
        </Panel>
      </div>
      <Warnings warnings={sums?.totals.warnings ?? []} />
      {filter && page && page.nodes.length > 0 && (
        <Panel
          title="Trade-offs"
          note={sums && count(sums.totalCount, 'specification')}
          actions={
            <Download
              what="the comparison"
              fetchFile={(format) => send(api.ExportComparisonDocument, { filter, prices, format })}
            />
          }
          flush
        >
          <div className="toolbar">
            <PriceFields />
            <span className="muted">
              {prices
                ? 'Where a kW of loss costs more than the break-even, the loss-saving design is cheaper.'
                : 'Give both prices for the break-even costs.'}
            </span>
          </div>
          <ChoicesTable choices={page.nodes} totals={sums?.totals} />
          <Pager pageInfo={page.pageInfo} after={values.after} onTurn={(after) => onChange({ after })} />
        </Panel>
      )}
    </Page>
  );
}
