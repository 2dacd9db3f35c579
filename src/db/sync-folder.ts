import { closeSync, fsyncSync, openSync } from 'node:fs';

/** Makes a folder's entries durable: a renamed file survives a power cut only after this. */
export function syncFolder(folder: string): void {
  // Windows cannot open a folder, and journals its entries by itself.
  if (process.platform === 'win32') return;
  const descriptor = openSync(folder, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
