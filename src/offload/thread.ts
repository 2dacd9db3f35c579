import { createRequire } from 'node:module';
import { UserError, type ErrorCode } from '../errors';
import type { Phrase } from '../i18n';
import { packagePath } from '../paths';

export interface Call {
  module: string;
  name: string;
  args: unknown[];
}

/** A thrown error loses its class between threads, so a refusal travels as data. */
export type Reply = { value: unknown } | { refusal: { code: ErrorCode; phrase: Phrase; field?: string } };

const load = createRequire(__filename);

/** A null call only starts the thread. */
export default async function answer(call: Call | null): Promise<Reply> {
  if (!call) return { value: null };
  const { module, name, args } = call;
  const exported = load(packagePath('dist', `${module}.js`)) as Record<string, (...args: unknown[]) => unknown>;
  try {
    return { value: await exported[name](...args) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { refusal: { code: error.code, phrase: error.phrase, field: error.field } };
  }
}
