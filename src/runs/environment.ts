import { badInput } from '../errors';

interface IntegerRule {
  fallback: number;
  min: number;
  max: number;
}

/** A whole number from the environment. Unset or empty gives the fallback. */
export function integerSetting(env: NodeJS.ProcessEnv, name: string, { fallback, min, max }: IntegerRule): number {
  const text = env[name]?.trim() ?? '';
  if (text === '') return fallback;
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (!(value >= min && value <= max)) {
    throw badInput(name, `is "${text}". Set it to a whole number from ${min} to ${max}, or leave it unset.`);
  }
  return value;
}
