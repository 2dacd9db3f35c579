import type { ReactNode } from 'react';
import { send } from '../api/hooks';
import { CreateProjectDocument } from '../generated/graphql';
import { t } from '../i18n';
import type { Texts } from '../ui/address';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';

export function NewProjectButton({ onCreated }: { onCreated?(id: string): void }): ReactNode {
  async function create({ name = '', description }: Texts): Promise<void> {
    const { createProject } = await send(CreateProjectDocument, { input: { name, description: description || null } });
    onCreated?.(createProject.id);
  }

  return (
    <DialogButton
      button={t('New project')}
      title={t('New project')}
      submit={t('Create')}
      initial={{ name: '', description: '' }}
      onSubmit={create}
    >
      <Field name="name" label={t('Name')} kind="text" />
      <Field name="description" label={t('Description')} kind="lines" />
    </DialogButton>
  );
}
