import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '../../i18n';
import './documents.css';
import { documentAddress, DocumentDownload, DOCUMENTS, KINDS } from './request';

/** Offers a stored design's three documents: each to open and print, or to download. */
export function DocumentsPanel({ designId }: { designId: string }): ReactNode {
  return (
    <section className="panel documents on-screen" aria-label={t('Documents')}>
      {KINDS.map((kind) => (
        <div key={kind} className="row">
          <div>
            <Link className="strong" href={documentAddress(designId, kind)}>
              {t(DOCUMENTS[kind].name)}
            </Link>
            <p className="muted">{t(DOCUMENTS[kind].reader)}</p>
          </div>
          <div className="actions">
            <DocumentDownload designId={designId} kind={kind} />
          </div>
        </div>
      ))}
    </section>
  );
}
