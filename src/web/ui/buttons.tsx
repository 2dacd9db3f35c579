import type { ReactNode } from 'react';
import { useAction } from '../api/hooks';
import { t } from '../i18n';
import { useAddress } from './address';
import { Check } from './fields';

interface ActionButtonProps {
  onClick(): Promise<unknown>;
  label?: string;
  primary?: boolean;
  children: ReactNode;
}

/** A button that does one thing, and says beside itself why that failed. */
export function ActionButton({ onClick, label, primary, children }: ActionButtonProps): ReactNode {
  const action = useAction();
  return (
    <>
      {action.problem && (
        <span className="fault" role="alert">
          {action.problem.message}
        </span>
      )}
      <button
        type="button"
        className={primary ? 'primary' : undefined}
        aria-label={label}
        aria-busy={action.busy}
        onClick={() => action.run(onClick)}
      >
        {children}
      </button>
    </>
  );
}

interface ArchiveButtonProps {
  of: { archivedAt?: string | null };
  onChange(archived: boolean): Promise<unknown>;
}

export function ArchiveButton({ of, onChange }: ArchiveButtonProps): ReactNode {
  return (
    <ActionButton onClick={() => onChange(!of.archivedAt)}>{of.archivedAt ? t('Restore') : t('Archive')}</ActionButton>
  );
}

/** Sets `archived` in the address. */
export function ShowArchived(): ReactNode {
  const [{ archived }, change] = useAddress();
  const onChange = (on: boolean): void => change({ archived: on ? 'yes' : '', after: '' });
  return <Check label={t('Show archived')} checked={!!archived} onChange={onChange} />;
}
