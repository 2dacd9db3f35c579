import { useEffect, useId, type ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '../i18n';

interface PageProps {
  title: string;
  /** The pages above this one. */
  trail?: { href: string; name: string }[];
  badges?: ReactNode;
  subtitle?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, trail = [], badges, subtitle, actions, children }: PageProps): ReactNode {
  useEffect(() => {
    document.title = `${title} · Aircore`;
  }, [title]);
  return (
    <>
      <div className="page-head">
        <div className="page-title">
          {trail.length > 0 && (
            <nav className="trail" aria-label={t('Breadcrumb')}>
              {trail.map(({ href, name }) => (
                <Link key={href} href={href}>
                  {name}
                </Link>
              ))}
            </nav>
          )}
          <div className="row">
            <h1>{title}</h1>
            {badges}
          </div>
          {subtitle && <div className="muted">{subtitle}</div>}
        </div>
        <div className="actions">{actions}</div>
      </div>
      <div className="stack">{children}</div>
    </>
  );
}

interface PanelProps {
  title: string;
  note?: ReactNode;
  actions?: ReactNode;
  /** For a table, which runs from edge to edge. */
  flush?: boolean;
  className?: string;
  children: ReactNode;
}

export function Panel({ title, note, actions, flush, className = '', children }: PanelProps): ReactNode {
  const id = useId();
  return (
    <section className={`panel ${className}`} aria-labelledby={id}>
      <div className="panel-head">
        <h2 id={id}>{title}</h2>
        {note && <span className="muted">{note}</span>}
        <div className="actions">{actions}</div>
      </div>
      <div className={flush ? 'panel-body flush' : 'panel-body'}>{children}</div>
    </section>
  );
}

export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'bad';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return <span className={`badge ${tone}`}>{children}</span>;
}

export function ArchivedBadge({ of }: { of: { archivedAt?: string | null } }): ReactNode {
  return of.archivedAt && <Badge>{t('Archived')}</Badge>;
}

export type Fact = [label: string, value: ReactNode];

/** Labelled values: a list of lines, or a strip of headline figures. */
export function Facts({ facts, look = 'lines' }: { facts: (Fact | false)[]; look?: 'lines' | 'strip' }): ReactNode {
  return (
    <dl className={`facts ${look}`}>
      {facts
        .filter((fact) => fact !== false)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function Fold(props: { title: string; note?: string; forceOpen?: boolean; children: ReactNode }): ReactNode {
  // It opens to show a fault, and stays open while the user mends it.
  const reveal = (details: HTMLDetailsElement | null): void => {
    if (details && props.forceOpen) details.open = true;
  };
  return (
    <details className="fold" ref={reveal}>
      <summary>
        {props.title} <span className="muted">{props.note}</span>
      </summary>
      {props.children}
    </details>
  );
}
