import { useState, type ReactNode } from 'react';
import { useData } from '../api/hooks';
import { InputError } from '../api/problems';
import { ColleaguesDocument, type Role } from '../generated/graphql';
import { language, t } from '../i18n';
import { useSettled, type Texts } from '../ui/address';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { ProblemNotice } from '../ui/states';
import { ROLES } from '../ui/words';

function ColleagueField({ memberIds }: { memberIds: string[] }): ReactNode {
  const [search, setSearch] = useState('');
  const { data, problem } = useData(ColleaguesDocument, { search: useSettled(search) });
  const choices = (data?.colleagues.nodes ?? [])
    .filter(({ id }) => !memberIds.includes(id))
    .toSorted((one, other) => one.name.localeCompare(other.name, language()))
    .map(({ id, name }): [string, string] => [id, name]);
  const hint =
    data && choices.length === 0
      ? t('Nobody is left to add. An administrator invites colleagues under Team.')
      : undefined;
  return (
    <>
      {(search || data?.colleagues.pageInfo.hasNextPage) && (
        <label className="field">
          {t('Part of the name')}
          <input type="search" value={search} onChange={(event) => setSearch(event.target.value)} />
        </label>
      )}
      <Field name="userId" label={t('Colleague')} options={[['', t('Choose…')], ...choices]} hint={hint} />
      <ProblemNotice problem={problem} />
    </>
  );
}

interface AddMemberProps {
  memberIds: string[];
  onAdd(userId: string, role: Role): Promise<unknown>;
}

export function AddMember({ memberIds, onAdd }: AddMemberProps): ReactNode {
  async function add({ userId, role }: Texts): Promise<unknown> {
    if (!userId) throw new InputError('userId', 'is not chosen. Pick one from the list.');
    return onAdd(userId, role as Role);
  }
  const hint = t(
    'A viewer reads and exports. An editor also specifies, runs, imports and selects. An owner also sets members.',
  );
  return (
    <DialogButton
      button={t('Add member')}
      title={t('Add a member')}
      submit={t('Add')}
      initial={{ userId: '', role: 'EDITOR' }}
      onSubmit={add}
    >
      <ColleagueField memberIds={memberIds} />
      <Field name="role" label={t('Role')} options={ROLES} hint={hint} />
    </DialogButton>
  );
}
