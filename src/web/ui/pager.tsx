import { useState, type ReactNode } from 'react';
import { t } from '../i18n';
import type { PageEndFragment } from '../generated/graphql';

interface PagerProps {
  pageInfo: PageEndFragment;
  after?: string;
  onTurn(after: string | undefined): void;
}

/** Cursors lead only forward, so the way back is remembered here; from a shared address it leads to the first page. */
export function Pager({ pageInfo, after, onTurn }: PagerProps): ReactNode {
  const [earlier, setEarlier] = useState<Record<string, string | undefined>>({});
  if (!after && !pageInfo.hasNextPage) return null;
  const next = (cursor: string): void => {
    setEarlier({ ...earlier, [cursor]: after });
    onTurn(cursor);
  };
  return (
    <div className="pager">
      <button type="button" disabled={!after} onClick={() => onTurn(earlier[after ?? ''])}>
        {after && !(after in earlier) ? t('First page') : t('Previous page')}
      </button>
      <button type="button" disabled={!pageInfo.hasNextPage} onClick={() => next(pageInfo.endCursor ?? '')}>
        {t('Next page')}
      </button>
    </div>
  );
}
