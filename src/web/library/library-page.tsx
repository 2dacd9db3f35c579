import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData } from '../api/hooks';
import { mayAddTo } from '../api/rights';
import * as api from '../generated/graphql';
import { Download } from '../ui/download';
import { CheckField, Field, Form } from '../ui/fields';
import { count } from '../ui/format';
import { Page, Panel } from '../ui/layout';
import { Pager } from '../ui/pager';
import { Empty, Loaded, Notice } from '../ui/states';
import { INTENTS, ORIGINS } from '../ui/words';
import { DESIGN_QUANTITIES, oneOf, RangeFields, readDesignFilter, ScopeFields } from './filters';
import { LibraryPlot, LibraryTable } from './library-results';
import { useFilter } from './use-filter';

const ORDERS = {
  NEWEST: 'Newest first',
  LIGHTEST: 'Lightest first',
  LOWEST_LOSS: 'Lowest loss first',
};

function FilterFields(): ReactNode {
  return (
    <>
      <ScopeFields />
      <RangeFields quantities={DESIGN_QUANTITIES} />
      <Field
        name="selected"
        label="Selection"
        options={{ '': 'Any', yes: 'Selected', no: 'Not selected', ...INTENTS }}
      />
      <Field name="origin" label="Origin" options={{ '': 'Any', ...ORIGINS }} />
      <Field name="feasible" label="Limits" options={{ '': 'Any', yes: 'All met', no: 'One broken' }} />
      <Field name="createdAt.min" label="Stored from" kind="date" />
      <Field name="createdAt.max" label="Stored until" kind="date" />
      <Field name="order" label="Order" options={ORDERS} />
      <CheckField name="archived" label="Include archived" />
    </>
  );
}

export function LibraryPage(): ReactNode {
  const { values, onChange, settled, filter, problem } = useFilter(readDesignFilter);
  const orderBy = oneOf(ORDERS, settled.order) ?? 'NEWEST';
  const answer = useData(api.LibraryDocument, filter ? { filter, orderBy, after: settled.after } : null);
  const total = useData(api.LibraryCountDocument, filter ? { filter } : null).data?.designs.totalCount;
  const projects = useData(api.ProjectChoicesDocument, {}).data?.projects.nodes;
  const mayImport = projects?.length === 0 || projects?.some((project) => mayAddTo(project));
  const ticked = values.pair?.split('_') ?? [];

  function onTick(id: string, on: boolean): void {
    const pair = on ? [...ticked, id].slice(-2) : ticked.filter((other) => other !== id);
    onChange({ pair: pair.join('_'), after: values.after });
  }

  const tableActions = filter && (
    <>
      {ticked.length === 2 ? (
        <Link className="button primary" href={`/compare/designs?baseline=${ticked[0]}&candidate=${ticked[1]}`}>
          Compare the two
        </Link>
      ) : (
        <span className="muted">Tick two to compare</span>
      )}
      <Download
        what="the search result"
        fetchFile={(format) => send(api.ExportDesignsDocument, { filter, orderBy, format })}
      />
    </>
  );
  const results = ({ designs: { nodes, pageInfo } }: api.LibraryQuery): ReactNode =>
    nodes.length === 0 ? (
      <div className="panel">
        <Empty title="No design matches">Widen or clear the filters. Runs and imports fill the library.</Empty>
      </div>
    ) : (
      <>
        <Panel
          title="Mass and loss"
          note={(pageInfo.hasNextPage || settled.after) && `The ${nodes.length} designs of this page`}
        >
          <LibraryPlot designs={nodes} />
        </Panel>
        <Panel
          title="Designs"
          note={total !== undefined && `${count(total, 'design')} found`}
          actions={tableActions}
          className="tall"
          flush
        >
          <LibraryTable designs={nodes} ticked={ticked} onTick={onTick} />
          <Pager pageInfo={pageInfo} after={values.after} onTurn={(after) => onChange({ after })} />
        </Panel>
      </>
    );

  return (
    <Page
      title="Library"
      subtitle="The designs of every project that you can see."
      actions={
        mayImport && (
          <Link className="button primary" href="/import">
            Import a spreadsheet
          </Link>
        )
      }
    >
      <div className="columns filtered">
        <Panel title="Filters" actions={<Link href="/library">Clear</Link>}>
          <Form label="Filters" className="filters" values={values} onChange={onChange} problem={problem}>
            <FilterFields />
          </Form>
        </Panel>
        <div className="stack">
          {values.specification && (
            <Notice>
              Only the designs of <Link href={`/specifications/${values.specification}`}>one specification</Link> are
              searched.
            </Notice>
          )}
          {filter ? <Loaded answer={answer}>{results}</Loaded> : <Empty title="A filter cannot be read" />}
        </div>
      </div>
    </Page>
  );
}
