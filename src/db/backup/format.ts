// A backup is gzipped text: a line of JSON that describes it; for each table, its rows as COPY prints them and the line
// "\."; and a last line with the SHA-256 of all before. Text, so that it outlives any version of PostgreSQL or Aircore.
import { createHash } from 'node:crypto';
import { z } from 'zod';

export const FORMAT = 'aircore-backup';
export const VERSION = 1;

/** COPY doubles a backslash in the data, so no row looks like this. */
export const END_OF_TABLE = '\\.\n';

export const headerSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  createdAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), lastValue: z.string() })),
});

export type Header = z.infer<typeof headerSchema>;
export type Table = Header['tables'][number];

/** Sums the bytes that pass it, and gives the file's last line. */
export class Checksum {
  private readonly hash = createHash('sha256');

  add(bytes: Buffer): Buffer {
    this.hash.update(bytes);
    return bytes;
  }

  line(): string {
    return `${JSON.stringify({ sha256: this.hash.copy().digest('hex') })}\n`;
  }
}
