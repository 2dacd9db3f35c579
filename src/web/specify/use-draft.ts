import { useEffect, useEffectEvent, useState } from 'react';
import { useAddress, useSettled, type Texts } from '../ui/address';

/** An address drops what is blank, and a reload would then fill a cleared field again. */
const CLEARED = ' ';

interface Draft {
  values: Texts;
  change(changes: Texts): void;
  /** Writes the address at once, before the page is left. */
  keep(values: Texts): void;
}

/** A form's values. Those that differ from `initial` stand in the address, so a draft can be reloaded and shared. */
export function useDraft(names: string[], initial: Texts): Draft {
  const [address, changeAddress] = useAddress();
  const [values, setValues] = useState<Texts>(() =>
    Object.fromEntries(names.map((name) => [name, address[name]?.trim() ?? initial[name] ?? ''])),
  );
  const keep = (draft: Texts): void => {
    const kept = names.map((name) => [name, draft[name] === (initial[name] ?? '') ? '' : draft[name] || CLEARED]);
    changeAddress(Object.fromEntries(kept));
  };
  const keepSettled = useEffectEvent(keep);
  const settled = useSettled(values);
  useEffect(() => keepSettled(settled), [settled]);
  return { values, change: (changes) => setValues({ ...values, ...changes }), keep };
}
