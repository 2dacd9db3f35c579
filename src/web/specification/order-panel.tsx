import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { t } from '../i18n';
import { Derivation } from '../specify/derivation';
import { fieldsUnder } from '../specify/requirement-fields';
import { plain, withUnit } from '../ui/format';
import { Facts, Panel } from '../ui/layout';
import type { Specification } from './history';
import { factsOf } from './requirement-facts';

export function OrderPanels({ specification }: { specification: Specification }): ReactNode {
  const { customer, orderNumber, quantity, coilCount, lossPerKw, shopVersion, values, derivation } = specification;
  const coils = t('{{count}} coil|{{count}} coils', { count: coilCount });
  const shop =
    shopVersion && t('{{name}}, version {{number}}', { name: shopVersion.shop.name, number: shopVersion.number });
  return (
    <div className="columns">
      <Panel title={t('Order')}>
        <Facts
          facts={[
            !!customer && [t('Customer'), customer],
            !!orderNumber && [t('Order number'), orderNumber],
            ...factsOf(fieldsUnder('order.'), values),
            [
              t('Quantity##ordered'),
              coilCount > quantity
                ? t('{{count}} set, {{coils}}|{{count}} sets, {{coils}}', { count: quantity, coils })
                : coils,
            ],
            lossPerKw != null && [t('Price of losses'), withUnit(plain(lossPerKw), '/kW')],
            [t('Basis'), specification.basis === 'PAPER' ? t('Paper basis') : t('Factory basis')],
            !!shopVersion && [t('Shop profile'), <Link href={`/shops/${shopVersion.shop.id}`}>{shop}</Link>],
          ]}
        />
      </Panel>
      <Derivation steps={derivation} />
    </div>
  );
}
