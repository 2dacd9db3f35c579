import { useEffect, useEffectEvent, useState } from 'react';
import { useAddress, useSettled, type Texts } from '../ui/address';

/** An address drops what is blank, and a reload would then fill a cleared field again. */
const CLEARED = ' ';

/** A form's values. Those that differ from `initial` stand in the address, so a draft can be reloaded and shared. */
export function useDraft(names: string[], initial: Texts): [values: Texts, change: (changes: Texts) => void] {
  const [address, changeAddress] = useAddress();
  const [values, setValues] = useState<Texts>(() =>
    Object.fromEntries(names.map((name) => [name, address[name]?.trim() ?? initial[name] ?? ''])),
  );
  const keep = useEffectEvent((draft: Texts) => {
    const kept = names.map((name) => [name, draft[name] === (initial[name] ?? '') ? '' : draft[name] || CLEARED]);
    changeAddress(Object.fromEntries(kept));
  });
  const settled = useSettled(values);
  useEffect(() => keep(settled), [settled]);
  return [values, (changes) => setValues({ ...values, ...changes })];
}
