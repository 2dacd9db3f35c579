import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Checksum, END_OF_TABLE, FORMAT, headerSchema, VERSION, type Header, type Table } from './format';

const CHUNK_BYTES = 256 * 1024;
const LINE_FEED = 0x0a;
const OPENING = `{"format":"${FORMAT}",`;

/** Reads a backup once, in order: `header`, `rows` for each table, `finish`. It holds a chunk and a row at most. */
class BackupReader {
  private readonly chunks: AsyncIterator<Buffer>;
  private readonly checksum = new Checksum();
  /** Read but not yet handed out. It always begins at the start of a line. */
  private pending: Buffer = Buffer.alloc(0);

  constructor(private readonly file: string) {
    const source = createReadStream(file, { highWaterMark: CHUNK_BYTES });
    // Errors of both streams come out of the iterator.
    this.chunks = pipeline(source, createGunzip({ chunkSize: CHUNK_BYTES }), () => {})[Symbol.asyncIterator]();
  }

  async header(): Promise<Header> {
    while (this.pending.length < OPENING.length && (await this.readMore()));
    if (this.pending.toString('utf8', 0, OPENING.length) !== OPENING) throw this.foreign();

    const fields = this.parse(await this.line());
    if (Number(fields.version) > VERSION) {
      throw new Error(`${this.file} was written by a newer release of Aircore. Upgrade Aircore to restore it.`);
    }
    const { data } = headerSchema.safeParse(fields);
    if (!data) throw this.damaged();
    return data;
  }

  /** The next table's rows, in blocks of whole lines. */
  async *rows(): AsyncGenerator<Buffer> {
    for (;;) {
      await this.readToLineEnd();
      if (this.pending.toString('latin1', 0, END_OF_TABLE.length) === END_OF_TABLE) break;
      const lastRowEnd = this.pending.indexOf(`\n${END_OF_TABLE}`);
      yield this.take((lastRowEnd >= 0 ? lastRowEnd : this.pending.lastIndexOf(LINE_FEED)) + 1);
    }
    this.take(END_OF_TABLE.length);
  }

  /** Throws unless the file ends here with the right checksum. */
  async finish(): Promise<void> {
    const expected = this.checksum.line();
    if ((await this.line()) !== expected || this.pending.length > 0 || (await this.readMore())) throw this.damaged();
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }

  private take(length: number): Buffer {
    const taken = this.pending.subarray(0, length);
    this.pending = this.pending.subarray(length);
    return this.checksum.add(taken);
  }

  private async line(): Promise<string> {
    await this.readToLineEnd();
    return this.take(this.pending.indexOf(LINE_FEED) + 1).toString();
  }

  private async readToLineEnd(): Promise<void> {
    while (!this.pending.includes(LINE_FEED)) if (!(await this.readMore())) throw this.damaged();
  }

  private async readMore(): Promise<boolean> {
    try {
      const next = await this.chunks.next();
      if (!next.done) this.pending = Buffer.concat([this.pending, next.value]);
      return !next.done;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT') throw new Error(`${this.file} does not exist.`, { cause: error });
      if (!code?.startsWith('Z_')) throw new Error(`${this.file} cannot be read (${code}).`, { cause: error });
      throw message === 'incorrect header check' ? this.foreign() : this.damaged();
    }
  }

  private parse(line: string): Record<string, unknown> {
    try {
      return JSON.parse(line) as Record<string, unknown>;
    } catch {
      throw this.damaged();
    }
  }

  private foreign(): Error {
    return new Error(
      `${this.file} is not an Aircore backup. Give the file as "aircore backup" wrote it, still gzipped.`,
    );
  }

  private damaged(): Error {
    return new Error(`${this.file} is cut off or damaged. Nothing was restored.`);
  }
}

/** Reads a backup through. `useRows` must consume the rows that it is given. Resolves only if the file is whole. */
export async function readBackup(
  file: string,
  useRows: (table: Table, rows: AsyncIterable<Buffer>) => Promise<void>,
): Promise<Header> {
  const reader = new BackupReader(file);
  try {
    const header = await reader.header();
    for (const table of header.tables) await useRows(table, reader.rows());
    await reader.finish();
    return header;
  } finally {
    await reader.close();
  }
}
