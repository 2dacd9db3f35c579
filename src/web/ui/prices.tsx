import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { InputError, problemOf } from '../api/problems';
import type { PricesInput } from '../generated/graphql';
import { useAddress, useSettled, type Texts } from './address';
import { Field, Form } from './fields';
import { attempt, readNumber } from './numbers';

const KEY = 'aircore.prices';

function readPrices(values: Texts): PricesInput | null {
  const [aluminumPerKg, lossPerKw] = ['aluminumPerKg', 'lossPerKw'].map((name) => {
    const price = readNumber(name, values[name]);
    if (price !== undefined && price < 0) throw new InputError(name, 'may not be negative.');
    return price;
  });
  return aluminumPerKg === undefined || lossPerKw === undefined ? null : { aluminumPerKg, lossPerKw };
}

/** The prices in the address, or null until both are given. */
export function usePrices(): PricesInput | null {
  const [values] = useAddress();
  return useSettled(attempt(() => readPrices(values)).value ?? null);
}

/** Keeps the prices in the address. An address without any gets those that were last typed in this browser. */
export function PriceFields(): ReactNode {
  const [values, change] = useAddress();
  const { fault } = attempt(() => readPrices(values));

  const recall = useEffectEvent(() => {
    if (values.aluminumPerKg || values.lossPerKw) return;
    const remembered = new URLSearchParams(localStorage.getItem(KEY) ?? '');
    if (remembered.size > 0) change(Object.fromEntries(remembered));
  });
  useEffect(() => recall(), []);

  function onChange(changes: Texts): void {
    const { aluminumPerKg = '', lossPerKw = '' } = { ...values, ...changes };
    localStorage.setItem(KEY, String(new URLSearchParams({ aluminumPerKg, lossPerKw })));
    change(changes);
  }

  return (
    <Form
      label="Prices"
      className="inline-fields"
      values={values}
      onChange={onChange}
      problem={fault && problemOf(fault)}
    >
      <Field name="aluminumPerKg" label="Aluminum" unit="price/kg" />
      <Field name="lossPerKw" label="Loss" unit="cost/kW" />
    </Form>
  );
}
