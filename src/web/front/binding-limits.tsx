import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useData } from '../api/hooks';
import { FrontEndsDocument, type DesignRowFragment, type FrontEndFragment } from '../generated/graphql';
import { t } from '../i18n';
import { formFields } from '../specify/requirement-fields';
import { plain, withUnit } from '../ui/format';
import { Facts } from '../ui/layout';
import { Notice } from '../ui/states';

/** Within this share of the lowest lifetime cost, the front's end has not turned upward. */
const STILL_FALLING = 0.001;

function bindingAt(end: FrontEndFragment | null | undefined): string[] {
  return (end?.sheet.margins ?? [])
    .filter(({ binding }) => binding)
    .map(({ limit, allowed, unit }) => {
      const label = formFields().find(({ path }) => path === `limits.${limit}`)?.label;
      return `${label} ${withUnit(plain(allowed), unit)}`;
    });
}

interface BindingProps {
  specificationId: string;
  designs: DesignRowFragment[];
  byCost: boolean;
  lifetime: Map<string, number>;
}

/** The limits that hold each end of a front, and whether one of them keeps it from the lowest lifetime cost. */
export function BindingLimits({ specificationId, designs, byCost, lifetime }: BindingProps): ReactNode {
  const [first, last] = [designs[0].id, designs[designs.length - 1].id];
  const { data } = useData(FrontEndsDocument, { first, last });
  if (!data) return null;
  const [lean, cool] = [bindingAt(data.first), bindingAt(data.last)];
  const listed = (limits: string[]): string => (limits.length > 0 ? t('{{limits}}', { limits }) : t('No limit binds'));
  const stopped =
    (lifetime.get(last) ?? Infinity) <= (1 + STILL_FALLING) * Math.min(...lifetime.values()) && lifetime.size > 0;
  return (
    <div className="stack">
      <div role="group" aria-label={t('Limits that hold the front')}>
        <Facts
          facts={[
            [byCost ? t('The cheap end is held by') : t('The light end is held by'), listed(lean)],
            [t('The low-loss end is held by'), listed(cool)],
          ]}
        />
      </div>
      {stopped && (
        <Notice tone="warning">
          {cool.length > 0
            ? t('The lifetime cost still falls where the front ends. These limits stop it there: {{limits}}.', {
                limits: cool,
              })
            : t(
                'The lifetime cost still falls where the front ends, and no limit binds there. Widen the search’s bounds or the wire stock.',
              )}{' '}
          <Link href={`/specify?copy=${specificationId}`}>{t('Copy the specification to change it')}</Link>
        </Notice>
      )}
    </div>
  );
}
