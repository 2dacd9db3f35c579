// The stored forms of an archive and of a search's state. Each begins with a format byte. A change of layout takes a
// new byte and keeps the reader of the old one.
import { deserialize, serialize } from 'node:v8';
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import { UserError } from '../errors';
import { phrase } from '../i18n';
import type { ArchivePoint, SavedSearch } from '../search';

const COLUMNS = [
  'massKg',
  'lossW',
  'encapsulationCount',
  'layerCount',
  'innerDiameterMm',
  'meanWireDiameterMm',
] as const satisfies (keyof ArchivePoint)[];
/** By format: deflated columns of little-endian doubles, in this order. */
const ARCHIVE_COLUMNS = { 1: COLUMNS, 2: [...COLUMNS, 'worksCost'] } as const;
const DOUBLE_BYTES = 8;

/** Deflated structured clone, which Node.js keeps readable. JSON would lose Infinity and the sign of zero. */
const CHECKPOINT_FORMAT = 1;

function wrap(format: number, content: Uint8Array): Buffer {
  return Buffer.concat([Buffer.of(format), deflateRawSync(content, { level: constants.Z_BEST_SPEED })]);
}

function unwrap(format: number, packed: Uint8Array): Buffer {
  if (packed[0] !== format) {
    throw new UserError(
      'CONFLICT',
      phrase(
        'This run is stored in format {{stored}}, and this version of Aircore reads format {{format}}. Upgrade Aircore.',
        { stored: packed[0], format },
      ),
    );
  }
  return inflateRawSync(packed.subarray(1));
}

export function packArchive(archive: readonly ArchivePoint[]): Buffer {
  const format = archive[0]?.worksCost === undefined ? 1 : 2;
  const columns = ARCHIVE_COLUMNS[format];
  const content = Buffer.allocUnsafe(archive.length * columns.length * DOUBLE_BYTES);
  let offset = 0;
  for (const column of columns) {
    for (const point of archive) offset = content.writeDoubleLE(point[column] ?? NaN, offset);
  }
  return wrap(format, content);
}

export function unpackArchive(packed: Uint8Array): ArchivePoint[] {
  const format = packed[0] === 1 ? 1 : 2;
  const [columns, content] = [ARCHIVE_COLUMNS[format], unwrap(format, packed)];
  const length = content.length / columns.length / DOUBLE_BYTES;
  return Array.from({ length }, (_, row) => {
    const point = {} as ArchivePoint;
    columns.forEach((column, index) => {
      point[column] = content.readDoubleLE((index * length + row) * DOUBLE_BYTES);
    });
    return point;
  });
}

export function packCheckpoint(saved: SavedSearch): Buffer {
  return wrap(CHECKPOINT_FORMAT, serialize(saved));
}

export function unpackCheckpoint(packed: Uint8Array): SavedSearch {
  return deserialize(unwrap(CHECKPOINT_FORMAT, packed)) as SavedSearch;
}
