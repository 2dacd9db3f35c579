import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { preset } from '@graphql-codegen/client-preset';
import { codegen } from '@graphql-codegen/core';
import { parse, Source } from 'graphql';

/** Checks the operations against schema.graphql, and writes them with their types to graphql.ts in `folder`. */
export async function generateOperations(files: string[], folder: string): Promise<void> {
  const documents = files.map((location) => {
    const rawSDL = readFileSync(location, 'utf8');
    return { location, rawSDL, document: parse(new Source(rawSDL, location)) };
  });
  const outputs = await preset.buildGeneratesSection({
    baseOutputDir: `${folder}/`,
    schema: parse(readFileSync('schema.graphql', 'utf8')),
    documents,
    presetConfig: { fragmentMasking: false },
    config: { enumsAsTypes: true, useTypeImports: true, skipTypename: true, defaultScalarType: 'string' },
    plugins: [],
    pluginMap: {},
  });
  mkdirSync(folder, { recursive: true });
  for (const output of outputs.filter(({ filename }) => path.basename(filename) === 'graphql.ts')) {
    writeFileSync(output.filename, await codegen(output));
  }
}
