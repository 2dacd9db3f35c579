import type { ReactNode } from 'react';
import { send, useData } from '../api/hooks';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { valueText } from '../specification/requirement-facts';
import { byPath, formFields } from '../specify/requirement-fields';
import { ArchiveButton } from '../ui/buttons';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { dateTime } from '../ui/format';
import { ArchivedBadge, Facts, Page, Panel, type Fact } from '../ui/layout';
import { Found } from '../ui/states';
import { ProfileForm } from './profile-form';
import { shopsTrail } from './shops-page';

type Shop = NonNullable<api.ShopQuery['shop']>;
type Version = Shop['versions'][number];

/** Without an earlier version, all that it states. */
function changesOf(version: Version, earlier?: Version): Fact[] {
  const [before, after] = [byPath(earlier?.values), byPath(version.values)];
  return formFields()
    .filter(({ path }) => before[path] !== after[path])
    .map((field) => {
      const [from, to] = [before, after].map(({ [field.path]: text }) =>
        text ? valueText(field, text) : t('Default'),
      );
      return [field.label, earlier ? `${from} → ${to}` : to];
    });
}

function OwnerField({ owner }: Pick<Shop, 'owner'>): ReactNode {
  const users = useData(api.ShopOwnersDocument, {}).data?.users.nodes ?? [];
  const options = [owner, ...users.filter(({ id }) => id !== owner.id)].map(({ id, name }): [string, string] => [
    id,
    name,
  ]);
  return <Field name="ownerId" label={t('Owner')} options={options} />;
}

function Actions({ shop }: { shop: Shop }): ReactNode {
  const update = (input: api.UpdateShopInput): Promise<unknown> => send(api.UpdateShopDocument, { id: shop.id, input });
  return (
    <>
      <DialogButton
        button={t('Name and owner')}
        title={t('Name and owner')}
        submit={t('Save')}
        initial={{ name: shop.name, ownerId: shop.owner.id }}
        onSubmit={update}
      >
        <Field name="name" label={t('Name')} kind="text" />
        <OwnerField owner={shop.owner} />
      </DialogButton>
      <ArchiveButton of={shop} onChange={(archived) => update({ archived })} />
    </>
  );
}

function Profile({ shop }: { shop: Shop }): ReactNode {
  const [latest] = shop.versions;
  const title = t('Version {{number}}', { number: latest.number });
  if (!shop.viewerMayChange || shop.archivedAt) {
    return (
      <Panel title={title} note={t('What it does not state keeps its default.')}>
        <Facts facts={changesOf(latest)} />
      </Panel>
    );
  }
  return (
    <Panel title={title} note={t('A blank field keeps the value that it shows.')}>
      <ProfileForm
        key={latest.id}
        stated={latest.values}
        submit={t('Save as the next version')}
        onSubmit={(values, { note }) =>
          send(api.ReviseShopDocument, { id: shop.id, input: { values, note, basedOn: latest.number } })
        }
      />
    </Panel>
  );
}

export function ShopPage({ id }: { id: string }): ReactNode {
  return (
    <Found answer={useData(api.ShopDocument, { id })} what="shop">
      {(shop) => (
        <Page
          title={shop.name}
          trail={shopsTrail()}
          badges={<ArchivedBadge of={shop} />}
          subtitle={t('Owned by {{name}}', { name: shop.owner.name })}
          actions={shop.viewerMayChange && <Actions shop={shop} />}
        >
          <div className="columns">
            <Profile shop={shop} />
            <Panel title={t('Versions')}>
              <div className="stack">
                {shop.versions.map((version, index) => (
                  <div key={version.id}>
                    <h3>{t('Version {{number}}', { number: version.number })}</h3>
                    <p className="muted">
                      {version.createdBy.name}, {dateTime(version.createdAt)}
                    </p>
                    {version.note && <p className="note">{version.note}</p>}
                    <Facts facts={changesOf(version, shop.versions.at(index + 1))} />
                  </div>
                ))}
              </div>
            </Panel>
          </div>
        </Page>
      )}
    </Found>
  );
}
