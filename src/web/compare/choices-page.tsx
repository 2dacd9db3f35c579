import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData } from '../api/hooks';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { readSpecificationFilter, ScopeFields } from '../library/filters';
import { useFilter } from '../library/use-filter';
import { reworded } from '../specify/requirement-fields';
import { Download } from '../ui/download';
import { Check, CheckField, Form } from '../ui/fields';
import { Page, Panel } from '../ui/layout';
import { Pager } from '../ui/pager';
import { PriceFields, usePrices } from '../ui/prices';
import { Empty, Loaded, Warnings } from '../ui/states';
import { ChoicesPlot } from './choices-plot';
import { ChoicesTable } from './choices-table';
import { rowOf, SIDES } from './sides';

export function ChoicesPage(): ReactNode {
  const { values, onChange, settled, filter, problem } = useFilter(readSpecificationFilter);
  const prices = usePrices();
  const [selectedOnly, byQuantity, perKvar] = [!!settled.selectedOnly, !!settled.byQuantity, !!values.perKvar];
  const request = filter ? { filter, prices, selectedOnly, byQuantity } : null;
  const answer = useData(api.ChoicesDocument, request && { ...request, after: settled.after });
  const sums = useData(api.ChoiceTotalsDocument, request).data?.compareChoices;
  const page = answer.data?.compareChoices;
  const rows = (page?.nodes ?? [])
    .map((choice) => rowOf(choice, selectedOnly))
    .filter((row) => SIDES.some(({ key }) => row[key]));
  const priced = rows.filter((row) => row.specification.objective === 'WORKS_COST');
  const isMixed = priced.length > 0 && priced.length < rows.length;
  const byCost = isMixed ? !!values.byCost : priced.length > 0;

  const view = (name: string, label: string): ReactNode => (
    <Check
      label={label}
      checked={!!values[name]}
      onChange={(on) => onChange({ [name]: on ? 'yes' : '', after: values.after })}
    />
  );
  return (
    <Page
      title={t('Compare')}
      subtitle={t(
        'The selected designs of each specification. Where nobody has selected one, that end of its best front stands in.',
      )}
    >
      <div className="columns filtered level">
        <Panel title={t('Filters')} actions={<Link href="/compare">{t('Clear')}</Link>}>
          <Form label={t('Filters')} className="filters" values={values} onChange={onChange} problem={problem}>
            <CheckField name="selectedOnly" label={t('Only what was selected')} />
            <ScopeFields />
            <CheckField name="archived" label={t('Include archived')} />
          </Form>
        </Panel>
        <Panel
          title={t('Choices')}
          note={t('A line joins the designs of a specification')}
          actions={
            <>
              {isMixed && view('byCost', t('By works cost'))}
              {view('perKvar', t('Per kvar'))}
            </>
          }
        >
          {filter ? (
            <Loaded answer={answer}>
              {() =>
                rows.length > 0 ? (
                  <ChoicesPlot rows={byCost ? priced : rows} perKvar={perKvar} byCost={byCost} />
                ) : (
                  <Empty title={t('Nothing to compare')}>
                    {selectedOnly
                      ? t('Select a design as material-saving, loss-saving or of lowest cost.')
                      : t('A specification appears here once it has a front, or both selections.')}
                  </Empty>
                )
              }
            </Loaded>
          ) : (
            <Empty title={t('A filter cannot be read')} />
          )}
        </Panel>
      </div>
      <Warnings warnings={sums?.totals.warnings.map(reworded) ?? []} />
      {request && page && rows.length > 0 && (
        <Panel
          title={t('Trade-offs')}
          note={sums && t('{{count}} specification|{{count}} specifications', { count: sums.totalCount })}
          actions={
            <>
              {view('byQuantity', t('Total by quantity'))}
              <Download
                what={t('the comparison')}
                fetchFile={(format) => send(api.ExportComparisonDocument, { ...request, format })}
              />
            </>
          }
          flush
        >
          <div className="toolbar">
            <PriceFields conductorOnly />
            <span className="muted">
              {t(
                'Rows are for one coil. Where a kW of loss costs more than the break-even, the loss-saving design is cheaper.',
              )}
            </span>
          </div>
          <ChoicesTable rows={rows} totals={sums?.totals} byQuantity={byQuantity} perKvar={perKvar} />
          <Pager pageInfo={page.pageInfo} after={values.after} onTurn={(after) => onChange({ after })} />
        </Panel>
      )}
    </Page>
  );
}
