import type { ReactNode } from 'react';
import { send, useData } from '../api/hooks';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { ActionButton } from '../ui/buttons';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { lasting, type Corrections } from './corrections';

type Template = api.ImportTemplatesQuery['importTemplates'][number];

export function useTemplates(): Template[] {
  return useData(api.ImportTemplatesDocument, {}).data?.importTemplates ?? [];
}

export function TemplateField({ templates }: { templates: Template[] }): ReactNode {
  const options = templates.map(({ name }): [string, string] => [name, name]);
  return (
    options.length > 0 && <Field name="template" label={t('Template')} options={[['', t('No template')], ...options]} />
  );
}

interface ActionsProps {
  /** The one in use. */
  template?: Template;
  corrections: Corrections;
  onUse(name: string): void;
}

export function TemplateActions({ template, corrections, onUse }: ActionsProps): ReactNode {
  const own = lasting(corrections);
  const isReplaced = ({ header, column }: api.ColumnRuleInput): boolean =>
    own.columns.some((rule) => rule.header === header && rule.column === column);
  async function save(name: string): Promise<void> {
    const columns = (template?.columns ?? []).map(({ header, column, meaning, unit }) => ({
      header,
      column,
      meaning,
      unit,
    }));
    const rows = (template?.leftOutRows ?? []).map(({ sheet, text }) => ({ sheet, text }));
    const mapping = {
      columns: [...columns.filter((rule) => !isReplaced(rule)), ...own.columns],
      leftOutRows: [...rows, ...own.leftOutRows],
    };
    onUse((await send(api.SaveImportTemplateDocument, { name, mapping })).saveImportTemplate.name);
  }
  const canSave = own.columns.length + own.leftOutRows.length > 0;
  if (!canSave && !template?.mayChange) return null;
  return (
    <div className="actions">
      {canSave && (
        <DialogButton
          button={t('Save as a template')}
          title={t('Save as a template')}
          submit={t('Save')}
          initial={{ name: template?.mayChange ? template.name : '' }}
          onSubmit={({ name }) => save(name ?? '')}
        >
          <Field
            name="name"
            kind="text"
            label={t('Name')}
            hint={t(
              'Everybody can use it. It keeps meanings and units, and the rows that begin with words; it forgets row numbers.',
            )}
          />
        </DialogButton>
      )}
      {template?.mayChange && (
        <ActionButton
          onClick={() => send(api.ArchiveImportTemplateDocument, { name: template.name }).then(() => onUse(''))}
        >
          {t('Archive the template')}
        </ActionButton>
      )}
    </div>
  );
}
