import { execute, type ExecutionArgs } from 'graphql';
import type { Context } from '../context';
import { toClientError } from './client-errors';

const payloads = new WeakMap<object, Map<string, Promise<Buffer>>>();

async function render(args: ExecutionArgs, event: object): Promise<Buffer> {
  const { data, errors } = await execute({ ...args, rootValue: event });
  const { t } = args.contextValue as Context;
  return Buffer.from(JSON.stringify({ data, errors: errors?.map((error) => toClientError(error, t)) }));
}

/**
 * Turns events into the bytes of JSON that answer one operation. Subscribers of a run get the same event object, so those who
 * ask the same share the work. That is sound only while no field of an event depends on the caller, but for the language.
 */
export function eventRenderer(args: ExecutionArgs): (event: object) => Promise<Buffer> {
  const { language } = args.contextValue as Context;
  const key = JSON.stringify([language, args.document.loc?.source.body, args.operationName, args.variableValues]);
  return (event) => {
    const byOperation = payloads.get(event) ?? new Map<string, Promise<Buffer>>();
    const payload = byOperation.get(key) ?? render(args, event);
    payloads.set(event, byOperation.set(key, payload));
    return payload;
  };
}
