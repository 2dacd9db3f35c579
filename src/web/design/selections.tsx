import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send } from '../api/hooks';
import { mayAddTo } from '../api/rights';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { ActionButton } from '../ui/buttons';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { dateTime, figure, massAndLoss, plain } from '../ui/format';
import { Badge } from '../ui/layout';
import { usePrices } from '../ui/prices';
import { Warnings } from '../ui/states';
import { INTENTS } from '../ui/words';

export function SelectButton({
  design,
  intent = 'OTHER',
  primary = true,
}: {
  design: api.DesignFragment;
  intent?: api.Intent;
  primary?: boolean;
}): ReactNode {
  const prices = usePrices();
  if (!mayAddTo(design.specification.project, design.specification)) return null;
  return (
    <DialogButton
      button={t('Select')}
      primary={primary}
      title={t('Select the design of {{figures}}', { figures: massAndLoss(design.sheet) })}
      submit={t('Select')}
      initial={{ intent, note: '' }}
      onSubmit={(values) =>
        send(api.SelectDesignDocument, {
          designId: design.id,
          intent: values.intent as api.Intent,
          note: values.note || null,
          prices,
        })
      }
    >
      <Warnings warnings={design.sheet.violations.map(({ message }) => message)} />
      <Field
        name="intent"
        label={t('Intent')}
        options={INTENTS}
        hint={t('The page Compare takes the latest selection of each intent.')}
      />
      <Field name="note" label={t('Note')} kind="lines" placeholder={t('Why this one?')} />
    </DialogButton>
  );
}

interface SelectionListProps {
  selections: (api.SelectionFragment & { design?: { id: string; massKg: number; lossW: number } })[];
  specification: api.SpecificationLinkFragment;
}

export function SelectionList({ selections, specification }: SelectionListProps): ReactNode {
  if (selections.length === 0) return null;
  return (
    <ul className="selections" aria-label={t('Selections')}>
      {selections.map(({ id, intent, note, prices, design, createdAt, selectedBy, withdrawnAt, withdrawnBy }) => (
        <li key={id}>
          <div className="text">
            <Badge tone={withdrawnAt ? 'neutral' : 'good'}>{INTENTS[intent]}</Badge>{' '}
            {design && <Link href={`/designs/${design.id}`}>{massAndLoss(design)}</Link>}{' '}
            <span className="muted">
              {t('Selected by {{name}}, {{time}}.', { name: selectedBy.name, time: dateTime(createdAt) })}{' '}
              {withdrawnAt &&
                t('Withdrawn by {{name}}, {{time}}.', { name: withdrawnBy?.name, time: dateTime(withdrawnAt) })}
            </span>
            {prices?.lifetimeCost != null && (
              <p className="muted">
                {t('Lifetime cost {{cost}}, with the conductor at {{conductor}} a kg and losses at {{loss}} a kW.', {
                  cost: figure(prices.lifetimeCost),
                  conductor: plain(prices.conductorPerKg),
                  loss: plain(prices.lossPerKw),
                })}
              </p>
            )}
            {note && <p className="note">{note}</p>}
          </div>
          {!withdrawnAt && mayAddTo(specification.project, specification) && (
            <ActionButton onClick={() => send(api.WithdrawSelectionDocument, { id })}>{t('Withdraw')}</ActionButton>
          )}
        </li>
      ))}
    </ul>
  );
}
