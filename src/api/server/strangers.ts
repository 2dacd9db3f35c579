import express, { type Request, type Response } from 'express';
import { Kind, parse } from 'graphql';

/** All that can be asked without a token. Their resolvers take a `StrangerContext`. */
const OPEN_FIELDS = ['signIn', 'invitedName', 'acceptInvitation'];
const MAX_TOKENS = 100;
const MAX_BYTES = 4096;

const readSmallBody = express.json({ limit: MAX_BYTES });

function asksOneOpenField(query: string): boolean {
  const [operation, ...others] = parse(query, { maxTokens: MAX_TOKENS }).definitions;
  if (others.length > 0 || operation.kind !== Kind.OPERATION_DEFINITION) return false;
  const [field, ...more] = operation.selectionSet.selections;
  return more.length === 0 && field.kind === Kind.FIELD && OPEN_FIELDS.includes(field.name.value);
}

/** Whether this is a request without a token that only tries to get one. It reads the body to find out. */
export async function isSigningIn(request: Request, response: Response): Promise<boolean> {
  if (request.method !== 'POST' || request.headers.authorization !== undefined) return false;
  if (Number(request.headers['content-length']) > MAX_BYTES) return false;
  await new Promise((resolve) => readSmallBody(request, response, resolve));
  try {
    return asksOneOpenField((request.body as { query: string }).query);
  } catch {
    return false;
  }
}
