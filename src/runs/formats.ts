// The stored forms of an archive and of a search's state. Each begins with a format byte. A change of layout takes a
// new byte and keeps the reader of the old one.
import { deserialize, serialize } from 'node:v8';
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import { UserError } from '../errors';
import type { ArchivePoint, SavedSearch } from '../search';

/** Deflated columns of little-endian doubles, in the order of `ARCHIVE_COLUMNS`. */
const ARCHIVE_FORMAT = 1;
const ARCHIVE_COLUMNS = [
  'massKg',
  'lossW',
  'encapsulationCount',
  'layerCount',
  'innerDiameterMm',
  'meanWireDiameterMm',
] as const satisfies (keyof ArchivePoint)[];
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
      `This run is stored in format ${packed[0]}, and this version of Aircore reads format ${format}. Upgrade Aircore.`,
    );
  }
  return inflateRawSync(packed.subarray(1));
}

export function packArchive(archive: readonly ArchivePoint[]): Buffer {
  const content = Buffer.allocUnsafe(archive.length * ARCHIVE_COLUMNS.length * DOUBLE_BYTES);
  let offset = 0;
  for (const column of ARCHIVE_COLUMNS) {
    for (const point of archive) offset = content.writeDoubleLE(point[column], offset);
  }
  return wrap(ARCHIVE_FORMAT, content);
}

export function unpackArchive(packed: Uint8Array): ArchivePoint[] {
  const content = unwrap(ARCHIVE_FORMAT, packed);
  const length = content.length / ARCHIVE_COLUMNS.length / DOUBLE_BYTES;
  return Array.from({ length }, (_, row) => {
    const point = {} as ArchivePoint;
    ARCHIVE_COLUMNS.forEach((column, index) => {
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
