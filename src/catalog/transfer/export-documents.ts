// The three documents of a stored design.
import type { Database } from '../../db/database';
import type { FileFormat } from '../../files/exports';
import type { ExportDocument } from '../../files/exports/document';
import type * as documents from '../../files/exports/documents';
import type { Subject } from '../../files/exports/documents/subject';
import type { Paper } from '../../files/exports/page-setup';
import { offload } from '../../offload/pool';
import { designAccess, notFound, type Actor } from '../access';
import { loadSheets } from '../designs/sheets';
import { standingsOf, type Standing } from '../designs/standing';
import { orderOf } from '../specifications';
import { writeDocument, type Exported } from './exporting';

const composeDocument = offload<typeof documents.composeDocument>('files/exports/documents/index', 'composeDocument');

export async function subjectOf(database: Database, actor: Actor, designId: string): Promise<Subject> {
  const design = await designAccess.require(database.prisma, actor, designId, 'VIEWER', 'designId');
  const { id, name, note, specification } = design;
  const sheet = (await loadSheets(database, [id])).get(id);
  if (!sheet) throw notFound('designId', 'design');
  const { customer, orderNumber, coilCount } = specification;
  const standing = (await standingsOf(database.prisma, [id])).get(id) as Standing;
  const { state, revision, woundEncapsulations, woundMiddleEncapsulations, release } = standing;
  const released = release?.releasedAt ? release : null;
  return {
    sheet,
    name,
    note,
    specification: specification.name,
    project: specification.project.name,
    stored: {
      id,
      customer,
      orderNumber,
      coilCount,
      order: orderOf(specification),
      state,
      revision,
      woundEncapsulations,
      woundMiddleEncapsulations,
      releasedAt: released?.releasedAt ?? null,
      releasedBy: released?.requestedBy.name ?? null,
      approvedBy: released?.approvedBy?.name ?? null,
    },
  };
}

export async function readDocument(
  database: Database,
  actor: Actor,
  designId: string,
  request: documents.DocumentRequest,
): Promise<ExportDocument> {
  return composeDocument(await subjectOf(database, actor, designId), request);
}

export async function exportDocument(
  database: Database,
  actor: Actor,
  designId: string,
  request: documents.DocumentRequest,
  format: FileFormat,
  paper?: Paper,
): Exported {
  return writeDocument(await subjectOf(database, actor, designId), request, format, paper);
}
