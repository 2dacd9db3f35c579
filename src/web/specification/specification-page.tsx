import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData, useRefreshWhile } from '../api/hooks';
import { mayAddTo, mayEdit } from '../api/rights';
import { Explorer } from '../front/explorer';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { NewRunButton } from '../runs/run-actions';
import { useAddress } from '../ui/address';
import { ArchiveButton } from '../ui/buttons';
import { ratingText } from '../ui/format';
import { ArchivedBadge, Page, Panel } from '../ui/layout';
import { trailTo } from '../ui/links';
import { Empty, Found } from '../ui/states';
import { isActive } from '../ui/words';
import { EditButton } from './edit-button';
import { RunHistory, SelectionHistory, type Specification } from './history';
import { OrderPanels } from './order-panel';
import { RequirementFacts } from './requirement-facts';

function Actions({ specification }: { specification: Specification }): ReactNode {
  const { id, project } = specification;
  const update = (input: api.UpdateSpecificationInput): Promise<unknown> =>
    send(api.UpdateSpecificationDocument, { id, input });
  return (
    <>
      <Link className="button" href={`/library?specification=${id}`}>
        {t('All designs')}
      </Link>
      <Link className="button" href={`/specify?copy=${id}`}>
        {t('Copy')}
      </Link>
      {mayEdit(project) && (
        <>
          <EditButton specification={specification} />
          <ArchiveButton of={specification} onChange={(archived) => update({ archived })} />
        </>
      )}
      {mayAddTo(project, specification) && (
        <Link className="button" href={`/import?specification=${id}`}>
          {t('Import')}
        </Link>
      )}
      <NewRunButton specification={specification} earlier={specification.latest.nodes.at(0)?.settings} />
    </>
  );
}

export function SpecificationPage({ id }: { id: string }): ReactNode {
  const [{ after, archived }] = useAddress();
  const variables = { id, after, includeArchived: !!archived };
  const answer = useData(api.SpecificationDocument, variables);
  useRefreshWhile(!!answer.data?.specification?.runs.nodes.some(isActive));
  return (
    <Found answer={answer} what="specification">
      {(specification) => (
        <Page
          title={specification.name}
          trail={trailTo(specification).slice(0, -1)}
          badges={<ArchivedBadge of={specification} />}
          subtitle={t('Each coil: {{rating}}', { rating: ratingText(specification.rating) })}
          actions={<Actions specification={specification} />}
        >
          {specification.note && <p className="note">{specification.note}</p>}
          <Explorer
            title={t('Best front')}
            specification={specification}
            objective={specification.objective}
            designs={specification.bestFront}
            marks={specification}
            empty={
              <Empty title={t('No design meets every limit yet')}>
                {t('The best designs of all runs and imports appear here. A run that found none says why on its page.')}
              </Empty>
            }
            aside={<RunHistory specification={specification} />}
            underDesign={<SelectionHistory specification={specification} />}
          />
          <OrderPanels specification={specification} />
          <Panel title={t('Requirements')}>
            <RequirementFacts values={specification.values} />
          </Panel>
        </Page>
      )}
    </Found>
  );
}
