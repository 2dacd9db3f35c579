import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { RatingFragment, RunStatus, SpecificationLinkFragment } from '../generated/graphql';
import { t } from '../i18n';
import { plain } from './format';
import { Badge, type Tone } from './layout';
import type { Column } from './table';
import { RATING_QUANTITIES, STATUSES } from './words';

export const PROJECTS = {
  href: '/',
  get name(): string {
    return t('Projects');
  },
};

export function trailTo({ id, name, project }: SpecificationLinkFragment): { href: string; name: string }[] {
  return [PROJECTS, { href: `/projects/${project.id}`, name: project.name }, { href: `/specifications/${id}`, name }];
}

/** A specification in a list that spans projects. */
export function SpecificationName({ of, href }: { of: SpecificationLinkFragment; href?: string }): ReactNode {
  return (
    <div className="names" title={`${of.name}\n${of.project.name}`}>
      <Link href={href ?? `/specifications/${of.id}`}>{of.name}</Link>
      <span className="muted">{of.project.name}</span>
    </div>
  );
}

const STATUS_TONES: Record<RunStatus, Tone> = {
  QUEUED: 'neutral',
  RUNNING: 'info',
  COMPLETED: 'good',
  CANCELLED: 'warning',
  FAILED: 'bad',
};

export function StatusBadge({
  run: { status, designCount },
}: {
  run: { status: RunStatus; designCount: number };
}): ReactNode {
  if (status === 'COMPLETED' && designCount === 0) return <Badge tone="warning">{t('No design found')}</Badge>;
  return <Badge tone={STATUS_TONES[status]}>{STATUSES[status]}</Badge>;
}

export function ratingColumns<Row>(ratingOf: (row: Row) => RatingFragment): Column<Row>[] {
  return RATING_QUANTITIES.map(({ key, label, unit }) => ({
    header: t(label),
    unit,
    numeric: true,
    minor: key === 'currentA',
    cell: (row) => plain(ratingOf(row)[key], 4),
  }));
}
