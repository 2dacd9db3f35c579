import type { ReactNode } from 'react';
import { useData } from '../api/hooks';
import { OtherRequirementsDocument, type DesignFragment, type FieldTextInput } from '../generated/graphql';
import { t } from '../i18n';
import { choiceName } from '../specify/requirement-fields';
import { useSettled, type Texts } from '../ui/address';
import { Field } from '../ui/fields';
import { Fold } from '../ui/layout';
import type { Undoable } from './use-undo';

const isRequirement = (path: string): boolean => /^(rating|limits|construction|duty|arrangement|prices)\./.test(path);

/** The requirements that are typed in the place of the specification's. */
export function typedRequirements(texts: Texts): FieldTextInput[] {
  return Object.entries(texts).flatMap(([path, text]) => (isRequirement(path) && text?.trim() ? [{ path, text }] : []));
}

export function OtherRequirements({ design, draft }: { design: DesignFragment; draft: Undoable }): ReactNode {
  const { texts } = draft;
  const { data } = useData(OtherRequirementsDocument, { text: useSettled(texts.search ?? '') });
  const fields = data?.requirementFields ?? [];
  const others = (data?.specifications.nodes ?? []).filter(({ id }) => id !== design.specification.id);
  const specifications = others.map(({ id, name, project }): [string, string] => [id, `${name} (${project.name})`]);
  const isUnlisted = texts.specificationId && !others.some(({ id }) => id === texts.specificationId);
  return (
    <Fold title={t('Under other requirements')}>
      <div className="field-grid halves">
        <Field name="search" label={t('Find a specification')} kind="search" />
        <Field
          name="specificationId"
          label={t('Specification')}
          options={[
            ['', t('Its own')],
            ...(isUnlisted ? [[texts.specificationId, t('As chosen before')] as [string, string]] : []),
            ...specifications,
          ]}
        />
        {fields
          .filter(({ path }) => texts[path] !== undefined)
          .map(({ path, label, unit, choices }) => (
            <Field
              key={path}
              name={path}
              label={label}
              unit={unit ?? undefined}
              placeholder={t('as specified')}
              options={
                choices
                  ? [
                      ['', t('as specified')],
                      ...choices.map((choice): [string, string] => [choice, choiceName(choice)]),
                    ]
                  : undefined
              }
            />
          ))}
        <select
          aria-label={t('Change one requirement')}
          className="wide"
          value=""
          onChange={({ target }) => draft.change({ [target.value]: '' })}
        >
          <option value="">{t('Change one requirement')}…</option>
          {fields.map(({ path, label }) => (
            <option key={path} value={path}>
              {label}
            </option>
          ))}
        </select>
      </div>
    </Fold>
  );
}
