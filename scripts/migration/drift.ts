// Prisma's schema engine, in its WebAssembly build: the native one is a download from outside npm.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import { Pool, type QueryConfig, type QueryResult } from 'pg';

/** The parts of Node's WebAssembly that this file uses; TypeScript declares it for browsers only. */
declare const WebAssembly: {
  instantiate(bytes: Buffer, imports: object): Promise<{ instance: { exports: { __wbindgen_start(): void } } }>;
};

type Engine = typeof import('@prisma/schema-engine-wasm', { with: { 'resolution-mode': 'import' } });

/** Catalog types that the driver adapter refuses, "char" and name[], and the types that read the same. */
const STAND_INS = new Map([
  [18, 25],
  [1003, 1009],
]);

/** The package's entry point needs a bundler, so its two halves are joined here. */
async function loadEngine(): Promise<Engine> {
  const glueFile = require.resolve('@prisma/schema-engine-wasm/schema_engine_bg');
  const glue = (await import(glueFile)) as Engine & { __wbg_set_wasm(exports: object): void };
  const bytes = readFileSync(path.join(path.dirname(glueFile), 'schema_engine_bg.wasm'));
  const { instance } = await WebAssembly.instantiate(bytes, { './schema_engine_bg.js': glue });
  glue.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  return glue;
}

function catalogPool(url: string): Pool {
  const pool = new Pool({ connectionString: url });
  const query = pool.query.bind(pool);
  const queryWithStandIns = async (config: QueryConfig): Promise<QueryResult> => {
    const standIn = (type: number): number => STAND_INS.get(type) ?? type;
    const getTypeParser = (type: number, format?: 'text'): unknown =>
      config.types?.getTypeParser(standIn(type), format);
    const result = await query({ ...config, types: { getTypeParser } } as QueryConfig);
    for (const field of result.fields) field.dataTypeID = standIn(field.dataTypeID);
    return result;
  };
  return Object.assign(pool, { query: queryWithStandIns });
}

/** The SQL that takes the database at `url` to the Prisma schema `content`. It is empty if they agree. */
export async function drift(url: string, content: string): Promise<string> {
  const { SchemaEngine } = await loadEngine();
  const pool = catalogPool(url);
  try {
    const files = [{ path: 'schema.prisma', content }];
    const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaPg(pool));
    const engine = await SchemaEngine.new({ datamodels: [['schema.prisma', content]] }, () => {}, adapter);
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : `${stdout?.trim()}\n`;
  } finally {
    await pool.end();
  }
}
