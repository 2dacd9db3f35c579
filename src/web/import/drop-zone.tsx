import { useState, type DragEvent, type ReactNode } from 'react';
import { MAX_FILE_BYTES, MAX_FILE_MB } from '../api/limits';

export interface ChosenFile {
  fileName: string;
  contentBase64: string;
}

/** A larger file would be cut off on its way, before the server could say why. */
export async function readFile(file: File): Promise<ChosenFile> {
  if (file.size > MAX_FILE_BYTES) throw new Error(`${file.name} is larger than ${MAX_FILE_MB} MB. Split it.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { fileName: file.name, contentBase64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
}

export function DropZone({ fileName, onFile }: { fileName?: string; onFile(file: File): void }): ReactNode {
  const [over, setOver] = useState(false);
  function onDrag(event: DragEvent): void {
    event.preventDefault();
    setOver(event.type === 'dragover');
    const file = event.type === 'drop' && event.dataTransfer.files[0];
    if (file) onFile(file);
  }
  return (
    <label className={over ? 'drop-zone over' : 'drop-zone'} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <strong>{fileName ?? 'Drop a spreadsheet here, or choose one'}</strong>
      <span className="muted">CSV, TSV or XLSX, up to {MAX_FILE_MB} MB, with a row for each layer</span>
      <input
        type="file"
        className="unseen"
        accept=".csv,.tsv,.txt,.xlsx"
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // So that the same file can be chosen again after it has been mended.
          target.value = '';
        }}
      />
    </label>
  );
}
