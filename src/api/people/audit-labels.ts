import { msg, type Translate } from '../../i18n';
import { REQUIREMENT_FIELDS } from '../../reactor/requirements';

const LABELS = new Map<string, string>([
  ['name', msg('Name')],
  ['note', msg('Note')],
  ['isAdmin', msg('Administrator')],
  ['disabled', msg('Disabled')],
  ['token', msg('Token')],
  ['expiresAt', msg('Expires')],
  ['role', msg('Role')],
  ['companyRole', msg('Role of everyone')],
  ['approvalRequired', msg('Approval required')],
  ['owner', msg('Owner')],
  ['archived', msg('Archived')],
  ['lossPerKw', msg('Price of loss per kW')],
]);

/** A requirement is known by the end of its path, wherever a profile holds it. What has no label shows its path. */
export function auditLabel(field: string, t: Translate): string {
  const label = LABELS.get(field);
  if (label) return t(label);
  const requirement = REQUIREMENT_FIELDS.find(({ path }) => `.${field}`.endsWith(`.${path}`));
  if (!requirement) return field;
  return requirement.unit ? `${t(requirement.label)} (${requirement.unit})` : t(requirement.label);
}
