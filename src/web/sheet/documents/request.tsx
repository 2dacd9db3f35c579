import type { ReactNode } from 'react';
import { send } from '../../api/hooks';
import * as api from '../../generated/graphql';
import { language, msg, t } from '../../i18n';
import { useAddress } from '../../ui/address';
import { Download } from '../../ui/download';
import { useFieldRequest } from '../stray-field-panel';

export const DOCUMENTS: Record<api.DocumentKind, { path: string; name: string; what: string; reader: string }> = {
  WINDING_CARD: {
    path: 'winding-card',
    name: msg('Winding card'),
    what: msg('the winding card'),
    reader: msg('For the shop. Open to print.'),
  },
  DATASHEET: {
    path: 'datasheet',
    name: msg('Datasheet'),
    what: msg('the datasheet'),
    reader: msg('For the customer. Open to print.'),
  },
  CALCULATION_SHEET: {
    path: 'calculation-sheet',
    name: msg('Calculation sheet'),
    what: msg('the sheet'),
    reader: msg('For the engineer. Open to print.'),
  },
};

export const KINDS = Object.keys(DOCUMENTS) as api.DocumentKind[];

/** Where Letter is the usual paper. */
const LETTER_REGIONS = /-(US|CA|MX|PH|CL|CO|VE)$/;

/** The address carries the language, the paper and the stray field from one document to the next. */
export function documentAddress(designId: string, kind: api.DocumentKind): string {
  return `/designs/${designId}/documents/${DOCUMENTS[kind].path}${location.search}`;
}

type Request = Omit<api.ExportDocumentQueryVariables, 'format'>;

export function useDocumentRequest(designId: string, kind: api.DocumentKind): Request {
  const [asked] = useAddress();
  const { fluxDensitiesMt, point } = useFieldRequest();
  const isChinese = asked.language ? asked.language === 'ZH_CN' : language() === 'zh-CN';
  const isLetter = asked.paper ? asked.paper === 'LETTER' : LETTER_REGIONS.test(navigator.language);
  return {
    designId,
    kind,
    language: isChinese ? 'ZH_CN' : 'EN',
    paper: isLetter ? 'LETTER' : 'A4',
    fluxDensitiesMt,
    points: point ? [point] : [],
  };
}

export function DocumentDownload({ designId, kind }: { designId: string; kind: api.DocumentKind }): ReactNode {
  const request = useDocumentRequest(designId, kind);
  return (
    <Download
      what={t(DOCUMENTS[kind].what)}
      formats={kind === 'CALCULATION_SHEET' ? undefined : ['XLSX']}
      fetchFile={(format) => send(api.ExportDocumentDocument, { ...request, format })}
    />
  );
}
