import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { send } from '../api/hooks';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { windingOf } from './coils';

interface SaveButtonProps {
  design: api.DesignFragment;
  /** Asked for when saving, so that an answer that is still on its way cannot be missed. */
  sheet(): Promise<api.SheetFragment>;
  specificationId?: string;
  /** How many encapsulations stand as measured, in the order of `prefixesOf`. */
  wound?: number[];
}

export function SaveButton({ design, sheet, specificationId, wound = [] }: SaveButtonProps): ReactNode {
  const [woundEncapsulations = 0, woundMiddleEncapsulations = 0] = wound;
  const [, navigate] = useLocation();
  async function save(name?: string, note?: string): Promise<void> {
    const variables = {
      parentId: design.id,
      specificationId,
      woundEncapsulations,
      woundMiddleEncapsulations,
      name: name || null,
      note,
    };
    const { reviseDesign } = await send(api.ReviseDesignDocument, { ...variables, winding: windingOf(await sheet()) });
    navigate(`/designs/${reviseDesign.id}`);
  }
  return (
    <DialogButton
      button={t('Save as a revision')}
      primary
      title={t('Save as a revision')}
      submit={t('Save')}
      initial={{ name: design.name ?? '', note: '' }}
      onSubmit={({ name, note }) => save(name, note)}
    >
      <p>{t('The original stays as it is.')}</p>
      <Field name="name" label={t('Name')} kind="text" />
      <Field name="note" label={t('Note')} kind="lines" placeholder={t('What was changed, and why?')} />
    </DialogButton>
  );
}
