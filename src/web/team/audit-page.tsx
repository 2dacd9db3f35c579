import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useData } from '../api/hooks';
import * as api from '../generated/graphql';
import { msg, t, worded } from '../i18n';
import { useAddress } from '../ui/address';
import { Choice } from '../ui/choice';
import { dateTime, NO_VALUE } from '../ui/format';
import { Page, Panel } from '../ui/layout';
import { Pager } from '../ui/pager';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { ROLES } from '../ui/words';

type Event = api.AuditTrailQuery['auditTrail']['nodes'][number];
type Change = Event['changes'][number];

const TRUTHS = worded<string>({ true: msg('Yes'), false: msg('No') });

function shown({ field }: Change, value: string | null | undefined): string {
  if (value == null) return NO_VALUE;
  if (field === 'expiresAt') return dateTime(value);
  if (/role$/i.test(field)) return ROLES[value as api.Role];
  return value === 'true' || value === 'false' ? TRUTHS[value] : value;
}

function Changes({ changes }: Event): ReactNode {
  return changes.map((change) => (
    <div key={change.field} className="text">
      <span className="muted">{change.label}</span> {change.from != null && `${shown(change, change.from)} → `}
      {shown(change, change.to)}
    </div>
  ));
}

function Events({ events }: { events: Event[] }): ReactNode {
  if (events.length === 0) return <Empty title={t('Nothing has been recorded yet')} />;
  return (
    <Table
      label={t('Audit trail')}
      rows={events}
      columns={[
        { header: t('When'), cell: ({ createdAt }) => dateTime(createdAt) },
        { header: t('Who'), cell: ({ actor }) => <div className="text">{actor?.name ?? t('On the server')}</div> },
        { header: t('What'), cell: ({ text }) => <div className="text">{text}</div> },
        {
          header: t('Project'),
          cell: ({ project }) =>
            project && (
              <div className="text">
                <Link href={`/projects/${project.id}`}>{project.name}</Link>
              </div>
            ),
        },
        { header: t('Changes'), cell: (event) => <Changes {...event} /> },
      ]}
    />
  );
}

export function AuditPage(): ReactNode {
  const [{ project: projectId, after }, change] = useAddress();
  const projects = useData(api.ProjectChoicesDocument, {}).data?.projects.nodes ?? [];
  const answer = useData(api.AuditTrailDocument, { projectId, after });
  const options = { '': t('Everything'), ...Object.fromEntries(projects.map(({ id, name }) => [id, name])) };
  const picker = (
    <Choice
      label={t('Project')}
      options={options}
      value={projectId ?? ''}
      onChange={(project) => change({ project, after: '' })}
    />
  );
  return (
    <Page
      title={t('Audit trail')}
      trail={[{ href: '/team', name: t('Team') }]}
      subtitle={t('Who changed access, prices, shop profiles and releases.')}
    >
      <Panel title={t('Changes')} actions={picker} flush>
        <Loaded answer={answer}>
          {({ auditTrail }) => (
            <>
              <Events events={auditTrail.nodes} />
              <Pager pageInfo={auditTrail.pageInfo} after={after} onTurn={(cursor) => change({ after: cursor })} />
            </>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
