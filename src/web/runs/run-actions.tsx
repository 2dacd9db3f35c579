import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { send } from '../api/hooks';
import { mayAddTo, mayEdit } from '../api/rights';
import * as api from '../generated/graphql';
import type { Texts } from '../ui/address';
import { ActionButton, ArchiveButton } from '../ui/buttons';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { readNumber } from '../ui/numbers';
import { isActive } from '../ui/words';
import { readRunSettings, RUN_SETTING_NAMES, RunSettingInputs } from './run-settings';

export function NewRunButton({ specification }: { specification: api.SpecificationLinkFragment }): ReactNode {
  const [, navigate] = useLocation();
  if (!mayAddTo(specification.project, specification)) return null;

  async function start(values: Texts): Promise<void> {
    const settings = readRunSettings(values);
    navigate(
      `/runs/${(await send(api.StartRunDocument, { specificationId: specification.id, settings })).startRun.id}`,
    );
  }

  const initial = Object.fromEntries(RUN_SETTING_NAMES.map((name) => [name, '']));
  return (
    <DialogButton button="New run" primary title="New run" submit="Optimize" initial={initial} onSubmit={start}>
      <RunSettingInputs />
    </DialogButton>
  );
}

export function RunActions({ run }: { run: api.RunFragment }): ReactNode {
  const [, navigate] = useLocation();
  const { id, specification } = run;
  if (!mayEdit(specification.project)) return null;
  if (isActive(run)) return <ActionButton onClick={() => send(api.CancelRunDocument, { id })}>Cancel run</ActionButton>;

  const update = (input: api.UpdateRunInput): Promise<unknown> => send(api.UpdateRunDocument, { id, input });

  async function extend(values: Texts): Promise<void> {
    const generations = readNumber('generations', values.generations, { whole: true }) ?? 0;
    navigate(`/runs/${(await send(api.ExtendRunDocument, { id, generations })).extendRun.id}`);
  }

  return (
    <>
      <DialogButton
        button="Rename"
        title="Name the run"
        submit="Save"
        initial={{ name: run.name ?? '' }}
        onSubmit={({ name }) => update({ name: name || null })}
      >
        <Field name="name" label="Name" kind="text" />
      </DialogButton>
      <ArchiveButton of={run} onChange={(archived) => update({ archived })} />
      {mayAddTo(specification.project, specification) && run.latestGeneration && (
        <DialogButton
          button="Extend"
          title="Extend the run"
          submit="Extend"
          initial={{ generations: String(run.settings.generations) }}
          onSubmit={extend}
        >
          <Field name="generations" label="Further generations" hint="A new run goes on from this one’s last state." />
        </DialogButton>
      )}
      <NewRunButton specification={specification} />
    </>
  );
}
