// Prisma's schema engine, in its WebAssembly build: the native one is a download from outside npm.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum, type ColumnType } from '@prisma/driver-adapter-utils';
import { Pool, type QueryConfig, type QueryResult } from 'pg';

/** The parts of Node's WebAssembly that this file uses; TypeScript declares it for browsers only. */
declare const WebAssembly: {
  instantiate(bytes: Buffer, imports: object): Promise<{ instance: { exports: { __wbindgen_start(): void } } }>;
};

type Engine = typeof import('@prisma/schema-engine-wasm', { with: { 'resolution-mode': 'import' } });

/** Catalog types that the driver adapter refuses, by OID: "char" and name[]. */
const CATALOG_TYPES = new Map<number, { standIn: number; columnType: ColumnType }>([
  [18, { standIn: 25, columnType: ColumnTypeEnum.Character }],
  [1003, { standIn: 1009, columnType: ColumnTypeEnum.TextArray }],
]);

/** The package's entry point needs a bundler, so its two halves are joined here. */
async function loadEngine(): Promise<Engine> {
  const glueFile = require.resolve('@prisma/schema-engine-wasm/schema_engine_bg');
  const glue = (await import(glueFile)) as Engine & { __wbg_set_wasm(exports: object): void };
  const bytes = readFileSync(path.join(path.dirname(glueFile), 'schema_engine_bg.wasm'));
  const { instance } = await WebAssembly.instantiate(bytes, { './schema_engine_bg.js': glue });
  // The engine hands the reason for a panic to this global, and then only traps.
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  glue.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  return glue;
}

/** Prisma's adapter, taught the catalog types: it is shown stand-ins that read the same, and its answer is corrected. */
function catalogAdapter(pool: Pool): PrismaPg {
  const standIn = (type: number): number => CATALOG_TYPES.get(type)?.standIn ?? type;
  const trueTypes = new WeakMap<object, number[]>();

  const query = pool.query.bind(pool);
  const queryWithStandIns = async (config: QueryConfig): Promise<QueryResult> => {
    const getTypeParser = (type: number, format?: 'text'): unknown =>
      config.types?.getTypeParser(standIn(type), format);
    const { rows, fields, ...rest } = await query({ ...config, types: { getTypeParser } } as QueryConfig);
    trueTypes.set(
      rows,
      fields.map((field) => field.dataTypeID),
    );
    return { ...rest, rows, fields: fields.map((field) => ({ ...field, dataTypeID: standIn(field.dataTypeID) })) };
  };

  const factory = new PrismaPg(Object.assign(pool, { query: queryWithStandIns }));
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (sql) => {
      const result = await queryRaw(sql);
      trueTypes.get(result.rows)?.forEach((type, column) => {
        result.columnTypes[column] = CATALOG_TYPES.get(type)?.columnType ?? result.columnTypes[column];
      });
      return result;
    };
    return adapter;
  };
  return factory;
}

/** The SQL that takes the database at `url` to the Prisma schema `content`. It is empty if they agree. */
export async function drift(url: string, content: string): Promise<string> {
  const { SchemaEngine } = await loadEngine();
  const pool = new Pool({ connectionString: url });
  try {
    const files = [{ path: 'schema.prisma', content }];
    const adapter = bindMigrationAwareSqlAdapterFactory(catalogAdapter(pool));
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
