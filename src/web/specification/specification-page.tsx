import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData, useRefreshWhile } from '../api/hooks';
import { mayAddTo, mayEdit } from '../api/rights';
import { Explorer } from '../front/explorer';
import * as api from '../generated/graphql';
import { NewRunButton } from '../runs/run-actions';
import { useAddress } from '../ui/address';
import { ArchiveButton } from '../ui/buttons';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { ratingText } from '../ui/format';
import { ArchivedBadge, Page, Panel } from '../ui/layout';
import { trailTo } from '../ui/links';
import { usePrices } from '../ui/prices';
import { Empty, Found } from '../ui/states';
import { isActive } from '../ui/words';
import { RunHistory, SelectionHistory, type Specification } from './history';
import { RequirementFacts } from './requirement-facts';

function Actions({ specification }: { specification: Specification }): ReactNode {
  const { id, name, note, project } = specification;
  const update = (input: api.UpdateSpecificationInput): Promise<unknown> =>
    send(api.UpdateSpecificationDocument, { id, input });
  return (
    <>
      <Link className="button" href={`/library?specification=${id}`}>
        All designs
      </Link>
      <Link className="button" href={`/specify?copy=${id}`}>
        Copy
      </Link>
      {mayEdit(project) && (
        <>
          <DialogButton
            button="Rename"
            title="Rename the specification"
            submit="Save"
            initial={{ name, note: note ?? '' }}
            onSubmit={(values) => update({ name: values.name, note: values.note || null })}
          >
            <Field name="name" label="Name" kind="text" />
            <Field name="note" label="Note" kind="lines" />
          </DialogButton>
          <ArchiveButton of={specification} onChange={(archived) => update({ archived })} />
        </>
      )}
      {mayAddTo(project, specification) && (
        <Link className="button" href={`/import?specification=${id}`}>
          Import
        </Link>
      )}
      <NewRunButton specification={specification} />
    </>
  );
}

export function SpecificationPage({ id }: { id: string }): ReactNode {
  const [{ after, archived }] = useAddress();
  const prices = usePrices();
  const variables = { id, after, includeArchived: !!archived, prices: prices ?? undefined, priced: !!prices };
  const answer = useData(api.SpecificationDocument, variables);
  useRefreshWhile(!!answer.data?.specification?.runs.nodes.some(isActive));
  return (
    <Found answer={answer} what="specification">
      {(specification) => (
        <Page
          title={specification.name}
          trail={trailTo(specification).slice(0, -1)}
          badges={<ArchivedBadge of={specification} />}
          subtitle={ratingText(specification.rating)}
          actions={<Actions specification={specification} />}
        >
          {specification.note && <p className="note">{specification.note}</p>}
          <Explorer
            title="Best front"
            specification={specification}
            designs={specification.bestFront}
            marks={specification}
            empty={
              <Empty title="No design meets every limit yet">
                The best designs of all runs and imports appear here. A run that found none says why on its page.
              </Empty>
            }
            aside={<RunHistory specification={specification} />}
            underDesign={<SelectionHistory specification={specification} />}
          />
          <Panel title="Requirements">
            <RequirementFacts requirements={specification.requirements} />
          </Panel>
        </Page>
      )}
    </Found>
  );
}
