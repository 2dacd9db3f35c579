import { hostUser } from '../catalog/administrator';
import { subjectOf } from '../catalog/transfer/export-documents';
import { attach } from '../db/connect';
import { databaseLocation, requireExisting } from '../db/location';
import type { SheetFlags } from './sheet-flags';
import { NO_FIELD, saveDocument } from './sheet-output';
import { documentText } from './sheet-text';

export interface DocumentFlags extends SheetFlags {
  user?: string;
}

export async function printDocument(id: string, flags: DocumentFlags): Promise<void> {
  const database = await attach(requireExisting(databaseLocation(process.env)));
  try {
    const subject = await subjectOf(database, await hostUser(database, flags.user), id);
    if (flags.output !== undefined) await saveDocument(flags.output, subject, NO_FIELD, flags);
    console.log(documentText(subject, NO_FIELD, flags));
  } finally {
    await database.close();
  }
}
