import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { refresh, type Answer } from '../api/hooks';
import { UNREACHABLE, type Problem } from '../api/problems';
import { t } from '../i18n';
import { Page, type Tone } from './layout';

export function Notice({ tone = 'info', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

export function ProblemNotice({ problem }: { problem?: Problem }): ReactNode {
  return problem && <Notice tone="bad">{problem.message}</Notice>;
}

export function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  return warnings.map((warning) => (
    <Notice key={warning} tone="warning">
      {warning}
    </Notice>
  ));
}

export function Empty({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action}
    </div>
  );
}

export function Loading(): ReactNode {
  return (
    <div className="empty loading" role="status">
      {t('Loading…')}
    </div>
  );
}

export function NotFound(): ReactNode {
  return (
    <Page title={t('Not found')}>
      <div className="panel">
        <Empty title={t('There is no such page, or you may not see it.')}>
          {t('Check the address, or ask an owner of its project to add you.')}{' '}
          <Link href="/">{t('Go to the projects')}</Link>
        </Empty>
      </div>
    </Page>
  );
}

/** Shows the wait, the failure or the data of a query. */
export function Loaded<Data>(props: { answer: Answer<Data>; children: (data: Data) => ReactNode }): ReactNode {
  const { data, problem } = props.answer;
  if (data) return props.children(data);
  if (!problem) return <Loading />;
  return (
    <div className="empty" role="alert">
      <strong>{problem.message}</strong>
      {problem.code === UNREACHABLE && <p>{t('This page tries again by itself.')}</p>}
      {problem.code !== UNREACHABLE && problem.code !== 'BAD_USER_INPUT' && (
        <button type="button" onClick={refresh}>
          {t('Try again')}
        </button>
      )}
    </div>
  );
}

interface FoundProps<Name extends string, Thing> {
  answer: Answer<{ [Key in Name]?: Thing | null }>;
  what: Name;
  children: (thing: Thing) => ReactNode;
}

/** As `Loaded`, for the page of the one thing that an address names. */
export function Found<Name extends string, Thing>({ answer, what, children }: FoundProps<Name, Thing>): ReactNode {
  if (answer.problem?.field === 'id') return <NotFound />;
  return <Loaded answer={answer}>{({ [what]: thing }) => (thing ? children(thing) : <NotFound />)}</Loaded>;
}
