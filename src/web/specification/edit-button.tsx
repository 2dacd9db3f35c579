import type { ReactNode } from 'react';
import { send } from '../api/hooks';
import { UpdateSpecificationDocument } from '../generated/graphql';
import { t } from '../i18n';
import type { Texts } from '../ui/address';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { readAll, readNumber } from '../ui/numbers';
import type { Specification } from './history';

/** For all that may change. The requirements never do. */
export function EditButton({ specification }: { specification: Specification }): ReactNode {
  const { id, name, note, customer, orderNumber, quantity, lossPerKw } = specification;
  const stored = Object.entries({ name, note, customer, orderNumber, quantity, lossPerKw });
  const initial = Object.fromEntries(stored.map(([field, value]) => [field, String(value ?? '')]));

  function save(values: Texts): Promise<unknown> {
    const numbers = readAll({
      quantity: () => readNumber('quantity', values.quantity, { whole: true }) ?? 1,
      lossPerKw: () => readNumber('lossPerKw', values.lossPerKw, { unit: '/kW' }) ?? null,
    });
    const changed = Object.entries({ ...values, ...numbers }).filter(([field]) => values[field] !== initial[field]);
    return send(UpdateSpecificationDocument, { id, input: Object.fromEntries(changed) });
  }

  return (
    <DialogButton
      button={t('Name and order')}
      title={t('Name and order')}
      submit={t('Save')}
      initial={initial}
      onSubmit={save}
    >
      <Field name="name" label={t('Name')} kind="text" />
      <div className="field-grid halves">
        <Field name="customer" label={t('Customer')} kind="text" />
        <Field name="orderNumber" label={t('Order number')} kind="text" />
        <Field name="quantity" label={t('Quantity##ordered')} />
        <Field name="lossPerKw" label={t('Price of losses')} unit="/kW" />
      </div>
      <Field name="note" label={t('Note')} kind="lines" />
    </DialogButton>
  );
}
