import type { ReactNode } from 'react';
import { InputError, problemOf } from '../api/problems';
import type { PricesInput } from '../generated/graphql';
import { t } from '../i18n';
import { useAddress, useSettled, type Texts } from './address';
import { Field, Form } from './fields';
import { plain } from './format';
import { attempt, readAll, readNumber } from './numbers';

export type Prices = Pick<PricesInput, 'conductorPerKg' | 'lossPerKw'>;

function readPrice(name: string, text: string | undefined, unit: string): number | undefined {
  const price = readNumber(name, text, { unit });
  if (price !== undefined && price < 0) throw new InputError(name, 'may not be negative.');
  return price;
}

function readPrices(values: Texts): Prices {
  return readAll<Prices>({
    // Links that 0.1.0 made have the conductor's price under its other name.
    conductorPerKg: () => readPrice('conductorPerKg', values.conductorPerKg ?? values.aluminumPerKg, '/kg'),
    lossPerKw: () => readPrice('lossPerKw', values.lossPerKw, '/kW'),
  });
}

/** The prices that are typed on this page. They stand in its address only, so they never reach another job. */
export function usePrices(): Prices {
  const [values] = useAddress();
  return useSettled(attempt(() => readPrices(values)).value ?? {});
}

interface PriceFieldsProps {
  /** Those of the specification, which hold while a field is blank. */
  stored?: Prices;
  conductorOnly?: boolean;
}

export function PriceFields({ stored, conductorOnly }: PriceFieldsProps): ReactNode {
  const [values, change] = useAddress();
  const { fault } = attempt(() => readPrices(values));
  const shown = (price?: number | null): string | undefined => (price == null ? undefined : plain(price));
  return (
    <Form
      label={t('Prices')}
      className="inline-fields"
      values={{ conductorPerKg: values.aluminumPerKg, ...values }}
      onChange={(changes) => change('conductorPerKg' in changes ? { ...changes, aluminumPerKg: '' } : changes)}
      problem={fault && problemOf(fault)}
    >
      <Field
        name="conductorPerKg"
        label={t('Conductor price')}
        unit="/kg"
        placeholder={shown(stored?.conductorPerKg)}
      />
      {!conductorOnly && (
        <Field name="lossPerKw" label={t('Price of losses')} unit="/kW" placeholder={shown(stored?.lossPerKw)} />
      )}
    </Form>
  );
}
