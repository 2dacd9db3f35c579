import type { ReactNode } from 'react';
import { send } from '../api/hooks';
import { CreateProjectDocument } from '../generated/graphql';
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
      button="New project"
      title="New project"
      submit="Create"
      initial={{ name: '', description: '' }}
      onSubmit={create}
    >
      <Field name="name" label="Name" kind="text" />
      <Field name="description" label="Description" kind="lines" />
    </DialogButton>
  );
}
