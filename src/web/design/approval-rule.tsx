import type { ReactNode } from 'react';
import { send, useAction, useData } from '../api/hooks';
import { ApprovalRuleDocument, RequireApprovalDocument } from '../generated/graphql';
import { t } from '../i18n';
import { Check } from '../ui/fields';
import { ProblemNotice } from '../ui/states';

/** An owner sets it, and the others read it. */
export function ApprovalRule({ projectId }: { projectId: string }): ReactNode {
  const project = useData(ApprovalRuleDocument, { id: projectId }).data?.project;
  const action = useAction();
  const label = t('A release needs the approval of a second person');
  if (project?.viewerRole !== 'OWNER') return project?.approvalRequired && <p className="muted">{label}</p>;
  return (
    <>
      <Check
        label={label}
        checked={project.approvalRequired}
        onChange={(required) => action.run(() => send(RequireApprovalDocument, { projectId, required }))}
      />
      <ProblemNotice problem={action.problem} />
    </>
  );
}
