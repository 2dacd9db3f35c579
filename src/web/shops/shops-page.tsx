import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { send, useData } from '../api/hooks';
import { CreateShopDocument, ShopsDocument, type FieldTextFragment } from '../generated/graphql';
import { t } from '../i18n';
import { useAddress, type Texts } from '../ui/address';
import { ShowArchived } from '../ui/buttons';
import { day } from '../ui/format';
import { ArchivedBadge, Page, Panel } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { ProfileForm } from './profile-form';

export function shopsTrail(): { href: string; name: string }[] {
  return [{ href: '/shops', name: t('Shop profiles') }];
}

export function ShopsPage(): ReactNode {
  const [{ archived }] = useAddress();
  const answer = useData(ShopsDocument, { includeArchived: !!archived });
  return (
    <Page
      title={t('Shop profiles')}
      subtitle={t(
        'What a shop can wind, and at what prices. A specification copies a profile, so later changes leave it alone.',
      )}
      actions={
        <>
          <Link className="button" href="/calibration">
            {t('Calibration')}
          </Link>
          <Link className="button primary" href="/shops/new">
            {t('New profile')}
          </Link>
        </>
      }
    >
      <Panel title={t('Profiles')} actions={<ShowArchived />} flush>
        <Loaded answer={answer}>
          {({ shops }) =>
            shops.length === 0 ? (
              <Empty title={t('No profiles yet')}>
                {t('Give your wire stock, mandrels and prices once, for all orders.')}
              </Empty>
            ) : (
              <Table
                label={t('Shop profiles')}
                rows={shops}
                sortable
                columns={[
                  {
                    header: t('Name'),
                    sortBy: ({ name }) => name,
                    cell: (shop) => (
                      <div className="text">
                        <Link href={`/shops/${shop.id}`}>{shop.name}</Link> <ArchivedBadge of={shop} />
                      </div>
                    ),
                  },
                  { header: t('Owner'), cell: ({ owner }) => owner.name },
                  { header: t('Version'), numeric: true, cell: ({ latest }) => latest.number },
                  { header: t('Changed##on a day'), cell: ({ latest }) => day(latest.createdAt) },
                ]}
              />
            )
          }
        </Loaded>
      </Panel>
    </Page>
  );
}

export function NewShopPage(): ReactNode {
  const [, navigate] = useLocation();
  async function create(values: FieldTextFragment[], { name = '', note }: Texts): Promise<void> {
    const { createShop } = await send(CreateShopDocument, { input: { name, note, values } });
    navigate(`/shops/${createShop.id}`, { replace: true });
  }
  return (
    <Page title={t('New profile')} trail={shopsTrail()} subtitle={t('Every user can see a profile, with its prices.')}>
      <div className="columns">
        <Panel title={t('Profile')} note={t('A blank field keeps the value that it shows.')}>
          <ProfileForm submit={t('Create')} onSubmit={create} />
        </Panel>
      </div>
    </Page>
  );
}
