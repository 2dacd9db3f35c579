import { useEffect, useState } from 'react';
import { useSearchParams } from 'wouter';

export type Texts = Record<string, string | undefined>;

const TYPING_PAUSE_MS = 250;

/** A view's state, kept in its address so that it can be shared and outlasts a reload. A blank value is removed. */
export function useAddress(): [state: Texts, change: (changes: Texts) => void] {
  const [parameters, setParameters] = useSearchParams();
  const change = (changes: Texts): void => {
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    setParameters(next, { replace: true });
  };
  return [Object.fromEntries(parameters), change];
}

/** The value as it was at the last pause in typing. It must be plain data. */
export function useSettled<Value>(value: Value): Value {
  const text = JSON.stringify(value);
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(JSON.parse(text) as Value), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}
