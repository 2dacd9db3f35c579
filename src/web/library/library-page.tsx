import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData } from '../api/hooks';
import { mayAddTo } from '../api/rights';
import { STATES } from '../design/design-badges';
import * as api from '../generated/graphql';
import { msg, rich, t, worded } from '../i18n';
import type { Texts } from '../ui/address';
import { Download } from '../ui/download';
import { CheckField, Field, Form } from '../ui/fields';
import { Page, Panel } from '../ui/layout';
import { Pager } from '../ui/pager';
import { Empty, Loaded, Notice } from '../ui/states';
import type { Sort } from '../ui/sorting';
import { INTENTS, ORIGINS } from '../ui/words';
import { DESIGN_QUANTITIES, MARKS, oneOf, RangeFields, readDesignFilter, ScopeFields, showsFronts } from './filters';
import { LibraryPlot, LibraryTable } from './library-results';
import { useFilter } from './use-filter';

const ORDERS = worded<api.DesignOrder>({
  NEWEST: msg('Newest first'),
  LIGHTEST: msg('Lightest first'),
  LOWEST_LOSS: msg('Lowest loss first'),
  LOWEST_WORKS_COST: msg('Lowest works cost first'),
  SMALLEST_BORE: msg('Smallest bore first'),
  STATE: msg('By state'),
  CUSTOMER: msg('By customer'),
  KIND: msg('By kind'),
  SYSTEM_VOLTAGE: msg('By system voltage'),
});

function FilterFields(): ReactNode {
  const any = { '': t('Any') };
  return (
    <>
      <ScopeFields>
        <Field name="state" label={t('State')} options={{ ...any, ...STATES, ...MARKS }} />
      </ScopeFields>
      <RangeFields quantities={DESIGN_QUANTITIES} />
      <Field
        name="selected"
        label={t('Selection')}
        options={{ ...any, yes: t('Selected'), no: t('Not selected'), ...INTENTS }}
      />
      <Field name="origin" label={t('Origin')} options={{ ...any, ...ORIGINS }} />
      <Field name="feasible" label={t('Limits')} options={{ ...any, yes: t('All met'), no: t('One broken') }} />
      <Field name="createdAt.min" label={t('Stored from')} kind="date" />
      <Field name="createdAt.max" label={t('Stored until')} kind="date" />
      <Field name="order" label={t('Sort')} options={ORDERS} />
      <CheckField name="archived" label={t('Include archived')} />
    </>
  );
}

function Views({ all, onChange }: { all: boolean; onChange(changes: Texts): void }): ReactNode {
  return (
    <div className="segments">
      <button type="button" aria-pressed={!all} onClick={() => onChange({ show: 'notable' })}>
        {t('Selected, released, built and imported')}
      </button>
      <button type="button" aria-pressed={all} onClick={() => onChange({ show: 'all' })}>
        {t('All designs, with the fronts')}
      </button>
    </div>
  );
}

export function LibraryPage(): ReactNode {
  const { values, onChange, settled, filter, problem } = useFilter(readDesignFilter);
  const orderBy = oneOf(ORDERS, settled.order) ?? 'NEWEST';
  const reverse = !!settled.reverse;
  const answer = useData(api.LibraryDocument, filter ? { filter, orderBy, reverse, after: settled.after } : null);
  const total = useData(api.LibraryCountDocument, filter ? { filter } : null).data?.designs.totalCount;
  const projects = useData(api.ProjectChoicesDocument, {}).data?.projects.nodes;
  const mayImport = projects?.length === 0 || projects?.some((project) => mayAddTo(project));
  const ticked = values.pair?.split('_') ?? [];

  function onTick(id: string, on: boolean): void {
    const pair = on ? [...ticked, id].slice(-2) : ticked.filter((other) => other !== id);
    onChange({ pair: pair.join('_'), after: values.after });
  }

  const sorting = {
    sort: { by: oneOf(ORDERS, values.order) ?? 'NEWEST', reverse: !!values.reverse },
    onSort: (sort?: Sort) => onChange({ order: sort?.by, reverse: sort?.reverse ? 'yes' : '' }),
  };
  const tableActions = filter && (
    <>
      {ticked.length === 2 ? (
        <Link className="button primary" href={`/compare/designs?baseline=${ticked[0]}&candidate=${ticked[1]}`}>
          {t('Compare the two')}
        </Link>
      ) : (
        <span className="muted">{t('Tick two to compare')}</span>
      )}
      <Download
        what={t('the search result')}
        fetchFile={(format) => send(api.ExportDesignsDocument, { filter, orderBy, reverse, format })}
      />
    </>
  );
  const results = ({ designs: { nodes, pageInfo } }: api.LibraryQuery): ReactNode =>
    nodes.length === 0 ? (
      <div className="panel">
        <Empty title={t('No design matches')}>
          {showsFronts(settled)
            ? t('Widen or clear the filters. Runs and imports fill the library.')
            : t('Widen the filters, or show all designs: those that nobody chose are left out here.')}
        </Empty>
      </div>
    ) : (
      <>
        <Panel
          title={t('Designs')}
          note={total !== undefined && t('{{count}} design found|{{count}} designs found', { count: total })}
          actions={tableActions}
          className="tall"
          flush
        >
          <LibraryTable designs={nodes} ticked={ticked} onTick={onTick} sorting={sorting} />
          <Pager pageInfo={pageInfo} after={values.after} onTurn={(after) => onChange({ after })} />
        </Panel>
        <Panel
          title={t('Mass and loss')}
          note={(pageInfo.hasNextPage || settled.after) && t('The designs of this page')}
        >
          <LibraryPlot designs={nodes} />
        </Panel>
      </>
    );

  return (
    <Page
      title={t('Library')}
      subtitle={t('The designs of every project that you can see.')}
      actions={
        <>
          <Link className="button" href="/calibration">
            {t('Calibration')}
          </Link>
          {mayImport && (
            <Link className="button primary" href="/import">
              {t('Import a spreadsheet')}
            </Link>
          )}
        </>
      }
    >
      <div className="columns filtered">
        <Panel title={t('Filters')} actions={<Link href="/library">{t('Clear')}</Link>}>
          <Form label={t('Filters')} className="filters" values={values} onChange={onChange} problem={problem}>
            <FilterFields />
          </Form>
        </Panel>
        <div className="stack">
          <Views all={showsFronts(values)} onChange={onChange} />
          {values.specification && (
            <Notice>
              {rich('Only the designs of {{link}} are searched.', {
                link: <Link href={`/specifications/${values.specification}`}>{t('one specification')}</Link>,
              })}
            </Notice>
          )}
          {filter ? <Loaded answer={answer}>{results}</Loaded> : <Empty title={t('A filter cannot be read')} />}
        </div>
      </div>
    </Page>
  );
}
