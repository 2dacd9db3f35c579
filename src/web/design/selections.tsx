import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send } from '../api/hooks';
import { mayAddTo } from '../api/rights';
import * as api from '../generated/graphql';
import { ActionButton } from '../ui/buttons';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { dateTime, massAndLoss } from '../ui/format';
import { Badge } from '../ui/layout';
import { Warnings } from '../ui/states';
import { INTENTS } from '../ui/words';

export function SelectButton({
  design,
  intent = 'OTHER',
}: {
  design: api.DesignFragment;
  intent?: api.Intent;
}): ReactNode {
  if (!mayAddTo(design.specification.project, design.specification)) return null;
  return (
    <DialogButton
      button="Select"
      primary
      title={`Select the design of ${massAndLoss(design.sheet)}`}
      submit="Select"
      initial={{ intent, note: '' }}
      onSubmit={(values) =>
        send(api.SelectDesignDocument, {
          designId: design.id,
          intent: values.intent as api.Intent,
          note: values.note || null,
        })
      }
    >
      <Warnings warnings={design.sheet.violations.map(({ message }) => message)} />
      <Field
        name="intent"
        label="Intent"
        options={INTENTS}
        hint="Compare sets the latest material-saving beside the latest loss-saving selection."
      />
      <Field name="note" label="Note" kind="lines" placeholder="Why this one?" />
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
    <ul className="selections" aria-label="Selections">
      {selections.map(({ id, intent, note, design, createdAt, selectedBy, withdrawnAt, withdrawnBy }) => (
        <li key={id}>
          <div className="text">
            <Badge tone={withdrawnAt ? 'neutral' : 'good'}>{INTENTS[intent]}</Badge>{' '}
            {design && <Link href={`/designs/${design.id}`}>{massAndLoss(design)}</Link>}{' '}
            <span className="muted">
              selected by {selectedBy.name}, <time>{dateTime(createdAt)}</time>
              {withdrawnAt && `; withdrawn by ${withdrawnBy?.name}, ${dateTime(withdrawnAt)}`}
            </span>
            {note && <p className="note">{note}</p>}
          </div>
          {!withdrawnAt && mayAddTo(specification.project, specification) && (
            <ActionButton onClick={() => send(api.WithdrawSelectionDocument, { id })}>Withdraw</ActionButton>
          )}
        </li>
      ))}
    </ul>
  );
}
