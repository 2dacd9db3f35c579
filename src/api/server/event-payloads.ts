import { execute, type ExecutionArgs } from 'graphql';
import { toClientError } from './client-errors';

const payloads = new WeakMap<object, Map<string, Promise<Buffer>>>();

async function render(args: ExecutionArgs, event: object): Promise<Buffer> {
  const { data, errors } = await execute({ ...args, rootValue: event });
  return Buffer.from(JSON.stringify({ data, errors: errors?.map(toClientError) }));
}

/**
 * Turns events into the bytes of JSON that answer one operation. Subscribers of a run get the same event object, so those who
 * ask the same share the work. That is sound only while no field of an event depends on the caller.
 */
export function eventRenderer(args: ExecutionArgs): (event: object) => Promise<Buffer> {
  const key = JSON.stringify([args.document.loc?.source.body, args.operationName, args.variableValues]);
  return (event) => {
    const byOperation = payloads.get(event) ?? new Map<string, Promise<Buffer>>();
    const payload = byOperation.get(key) ?? render(args, event);
    payloads.set(event, byOperation.set(key, payload));
    return payload;
  };
}
