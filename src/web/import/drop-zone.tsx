import { useState, type DragEvent, type ReactNode } from 'react';
import { MAX_FILE_BYTES, MAX_FILE_MB } from '../api/limits';
import { t } from '../i18n';

export interface ChosenFile {
  fileName: string;
  contentBase64: string;
}

/** A larger file would be cut off on its way, before the server could say why. */
export async function readFile(file: File): Promise<ChosenFile> {
  if (file.size > MAX_FILE_BYTES)
    throw new Error(t('{{name}} is larger than {{max}} MB. Split it.', { name: file.name, max: MAX_FILE_MB }));
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { fileName: file.name, contentBase64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
}

export function DropZone({ chosen, onFiles }: { chosen?: string; onFiles(files: File[]): void }): ReactNode {
  const [over, setOver] = useState(false);
  function onDrag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop' && event.dataTransfer.files.length > 0) onFiles([...event.dataTransfer.files]);
  }
  return (
    <label className={over ? 'drop-zone over' : 'drop-zone'} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <strong>{chosen ?? t('Drop spreadsheets here, or choose them')}</strong>
      <span className="muted">{t('CSV, TSV, XLSX, XLS or ODS, each up to {{max}} MB', { max: MAX_FILE_MB })}</span>
      <input
        type="file"
        className="unseen"
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods"
        multiple
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          // So that the same file can be chosen again after it has been mended.
          target.value = '';
        }}
      />
    </label>
  );
}
