import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send } from '../api/hooks';
import { mayAddTo } from '../api/rights';
import * as api from '../generated/graphql';
import { rich, t } from '../i18n';
import { useViewer } from '../shell/viewer';
import { ActionButton } from '../ui/buttons';
import { DialogButton } from '../ui/dialog';
import { CheckField, Field } from '../ui/fields';
import { dateTime } from '../ui/format';
import { Notice, Warnings } from '../ui/states';

type Design = api.DesignWithHistoryFragment;

export function ReleaseButton({ design }: { design: Design }): ReactNode {
  const { id: designId, specification, sheet } = design;
  if (design.release || !mayAddTo(specification.project, specification)) return null;
  const { approvalRequired } = specification.project;
  return (
    <DialogButton
      button={t('Release')}
      primary={design.state === 'SELECTED' || design.revision > 1}
      title={t('Release this design to the shop')}
      submit={approvalRequired ? t('Ask for approval') : t('Release')}
      // A correction is for one unit, and the others are still wound to its parent.
      initial={{ note: '', supersede: design.woundEncapsulations + design.woundMiddleEncapsulations > 0 ? '' : 'yes' }}
      onSubmit={({ note, supersede }) => send(api.ReleaseDesignDocument, { designId, note, supersede: !!supersede })}
    >
      <p>{t('A released design never changes. A later change makes a revision.')}</p>
      {approvalRequired && <p>{t('In this project, a second person must approve it.')}</p>}
      <Warnings warnings={sheet.violations.map(({ message }) => message)} />
      <Field name="note" label={t('Note')} kind="lines" />
      <CheckField name="supersede" label={t('Supersede what is released for this specification')} />
    </DialogButton>
  );
}

function ReleaseActions({ design: { id: designId, release, specification } }: { design: Design }): ReactNode {
  const viewer = useViewer();
  if (!release || release.supersededAt || !mayAddTo(specification.project, specification)) return null;
  if (release.releasedAt) {
    return (
      <DialogButton
        button={t('Supersede')}
        title={t('Take this design out of use')}
        submit={t('Supersede')}
        onSubmit={() => send(api.SupersedeDesignDocument, { designId })}
      >
        <p>{t('It stays in the library with its test records, and cannot be released again.')}</p>
      </DialogButton>
    );
  }
  const isOwn = release.requestedBy.id === viewer.id;
  return (
    <>
      <ActionButton onClick={() => send(api.WithdrawReleaseDocument, { designId })}>
        {isOwn ? t('Take the request back') : t('Turn down')}
      </ActionButton>
      {!(isOwn && specification.project.approvalRequired) && (
        <ActionButton primary onClick={() => send(api.ApproveReleaseDocument, { designId })}>
          {t('Approve')}
        </ActionButton>
      )}
    </>
  );
}

function releaseText({ requestedBy, requestedAt, approvedBy, releasedAt }: NonNullable<Design['release']>): string {
  const values = { name: requestedBy.name, time: dateTime(releasedAt ?? requestedAt), approver: approvedBy?.name };
  if (!releasedAt) return t('{{name}} asked for its release, {{time}}. A second person must approve it.', values);
  if (!approvedBy) return t('Released by {{name}}, {{time}}.', values);
  return t('Released by {{name}} and approved by {{approver}}, {{time}}.', values);
}

/** Who released a design and when, and what can be done next. */
export function ReleaseNotice({ design }: { design: Design }): ReactNode {
  const { release } = design;
  if (!release) return null;
  const { supersededAt, supersededBy, successor, note } = release;
  return (
    <Notice tone={design.state === 'RELEASED' ? 'info' : 'warning'}>
      <div className="row">
        <div className="text">
          {releaseText(release)}{' '}
          {supersededAt &&
            t('Superseded by {{name}}, {{time}}.', { name: supersededBy?.name, time: dateTime(supersededAt) })}{' '}
          {successor &&
            rich('Wind {{link}} in its place.', {
              link: <Link href={`/designs/${successor.id}`}>{t('its successor')}</Link>,
            })}
          {note && <p className="note">{note}</p>}
        </div>
        <div className="actions">
          <ReleaseActions design={design} />
        </div>
      </div>
    </Notice>
  );
}
