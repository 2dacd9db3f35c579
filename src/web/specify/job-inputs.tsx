import type { ReactNode } from 'react';
import type { ProjectLinkFragment, ShopChoicesQuery } from '../generated/graphql';
import { t } from '../i18n';
import { Field } from '../ui/fields';
import { fieldsAt, SHOP_FLOOR } from './layout';
import { Inputs, type InputsProps } from './requirement-inputs';
import { NEW_PROJECT, NO_SHOP } from './use-check';

export interface Offers {
  /** Those that take a new specification from this user. */
  projects: ProjectLinkFragment[];
  shops: ShopChoicesQuery['shops'];
}

type Option = [value: string, label: string];

/** Where the reactor is wound, whom it is for, and where it is filed. */
export function JobInputs({
  projects,
  shops,
  title,
  ...shared
}: Offers & Omit<InputsProps, 'fields'> & { title?: string | null }): ReactNode {
  const shopOptions = shops.map(({ id, name, latest }): Option => [
    id,
    t('{{name}}, version {{number}}', { name, number: latest.number }),
  ]);
  const projectOptions = projects.map(({ id, name }): Option => [id, name]);
  return (
    <>
      <Field
        name="shopId"
        label={t('Shop profile')}
        className="double"
        options={[...shopOptions, [NO_SHOP, t('No profile')]]}
      />
      <Inputs fields={fieldsAt(SHOP_FLOOR)} {...shared} />
      <Field name="customer" label={t('Customer')} kind="text" />
      <Field name="orderNumber" label={t('Order number')} kind="text" />
      <Field name="projectId" label={t('Project')} options={[...projectOptions, [NEW_PROJECT, t('New project…')]]} />
      <Field name="name" label={t('Name')} kind="text" className="double" placeholder={title ?? undefined} />
      {shared.values.projectId === NEW_PROJECT && (
        <Field name="projectName" label={t('New project’s name')} kind="text" placeholder={t('As the specification')} />
      )}
    </>
  );
}
