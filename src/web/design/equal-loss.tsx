import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { send } from '../api/hooks';
import { DesignOfEqualLossDocument } from '../generated/graphql';
import { t } from '../i18n';
import { ActionButton } from '../ui/buttons';

/** Opens an old design beside what runs found for its rating at its loss. */
export function EqualLossButton({ designId }: { designId: string }): ReactNode {
  const [, navigate] = useLocation();
  async function open(): Promise<void> {
    const { designOfEqualLoss: found } = await send(DesignOfEqualLossDocument, { designId });
    if (!found) throw new Error(t('This rating has no front yet. Start a run on its specification first.'));
    navigate(`/compare/designs?baseline=${designId}&candidate=${found.id}`);
  }
  return <ActionButton onClick={open}>{t('Compare at equal loss')}</ActionButton>;
}
