import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { send } from '../api/hooks';
import { mayAddTo, mayEdit } from '../api/rights';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import type { Texts } from '../ui/address';
import { ActionButton, ArchiveButton } from '../ui/buttons';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { readNumber } from '../ui/numbers';
import { isActive } from '../ui/words';
import { readRunSettings, RUN_SETTING_NAMES, RunSettingInputs, settingTexts } from './run-settings';

interface NewRunProps {
  specification: api.JobFragment;
  /** The settings of the run before, which the dialog begins with. */
  earlier?: api.RunSettingsFragment;
}

export function NewRunButton({ specification, earlier }: NewRunProps): ReactNode {
  const [, navigate] = useLocation();
  if (!mayAddTo(specification.project, specification)) return null;

  async function start(values: Texts): Promise<void> {
    // The operators have no fields, and their defaults belong to a search space.
    const operators = values.searchSpace === earlier?.searchSpace ? earlier?.operators : undefined;
    const settings = { ...readRunSettings(values), operators };
    const { startRun } = await send(api.StartRunDocument, { specificationId: specification.id, settings });
    navigate(`/runs/${startRun.id}`);
  }

  const initial = {
    ...Object.fromEntries(RUN_SETTING_NAMES.map((name) => [name, ''])),
    objective: specification.requirements.prices ? 'WORKS_COST' : 'MASS',
    ...(earlier && settingTexts(earlier)),
  };
  return (
    <DialogButton
      button={t('New run')}
      primary
      title={t('New run')}
      submit={t('Optimize')}
      initial={initial}
      onSubmit={start}
    >
      {earlier && (
        <p className="hint">
          {t('These are the settings of the run before. Clear a field to have it chosen for you.')}
        </p>
      )}
      <RunSettingInputs automatic={false} />
    </DialogButton>
  );
}

export function RunActions({ run }: { run: api.RunFragment }): ReactNode {
  const [, navigate] = useLocation();
  const { id, specification } = run;
  if (!mayEdit(specification.project)) return null;
  if (isActive(run))
    return <ActionButton onClick={() => send(api.CancelRunDocument, { id })}>{t('Cancel run')}</ActionButton>;

  const update = (input: api.UpdateRunInput): Promise<unknown> => send(api.UpdateRunDocument, { id, input });

  async function extend(values: Texts): Promise<void> {
    const generations = readNumber('generations', values.generations, { whole: true }) ?? 0;
    navigate(`/runs/${(await send(api.ExtendRunDocument, { id, generations })).extendRun.id}`);
  }

  return (
    <>
      <DialogButton
        button={t('Rename')}
        title={t('Name the run')}
        submit={t('Save')}
        initial={{ name: run.name ?? '' }}
        onSubmit={({ name }) => update({ name: name || null })}
      >
        <Field name="name" label={t('Name')} kind="text" />
      </DialogButton>
      <ArchiveButton of={run} onChange={(archived) => update({ archived })} />
      {mayAddTo(specification.project, specification) && run.latestGeneration && (
        <DialogButton
          button={t('Extend')}
          title={t('Extend the run')}
          submit={t('Extend')}
          initial={{ generations: String(run.settings.generations) }}
          onSubmit={extend}
        >
          <Field
            name="generations"
            label={t('Further generations')}
            hint={t('A new run goes on from this one’s last state.')}
          />
        </DialogButton>
      )}
      <NewRunButton specification={specification} earlier={run.settings} />
    </>
  );
}
