import type { ReactNode } from 'react';
import type { FileFormat, FileFragment } from '../generated/graphql';
import { t } from '../i18n';
import { ActionButton } from './buttons';

const FORMATS: FileFormat[] = ['XLSX', 'CSV'];
/** The browser reads the bytes some time after the click. */
const KEEP_MS = 60_000;

function save({ fileName, mediaType, contentBase64 }: FileFragment): void {
  const bytes = Uint8Array.from(atob(contentBase64), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: mediaType }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

interface DownloadProps {
  what: string;
  formats?: FileFormat[];
  fetchFile(format: FileFormat): Promise<{ file: FileFragment }>;
}

export function Download({ what, formats = FORMATS, fetchFile }: DownloadProps): ReactNode {
  return formats.map((format) => (
    <ActionButton
      key={format}
      label={t('Download {{what}} as {{format}}', { what, format })}
      onClick={async () => save((await fetchFile(format)).file)}
    >
      <svg className="icon" viewBox="0 0 12 12" aria-hidden>
        <path d="M6 1v7M3 5l3 3l3-3M1.5 11h9" />
      </svg>
      {format}
    </ActionButton>
  ));
}
