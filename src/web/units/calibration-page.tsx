import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData } from '../api/hooks';
import * as api from '../generated/graphql';
import { rich, t } from '../i18n';
import { ProjectField } from '../library/filters';
import { useAddress } from '../ui/address';
import { DialogButton } from '../ui/dialog';
import { Form } from '../ui/fields';
import { NO_VALUE } from '../ui/format';
import { Facts, Page, Panel } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { Table } from '../ui/table';
import { FACTORS, FitPanel, valueText } from './fit-panel';
import './units.css';

type Shop = api.CalibrationQuery['shops'][number];

interface ShopsProps {
  shops: Shop[];
  fits: api.FactorFitFragment[];
  projectIds?: string[];
}

function statedText({ latest }: Shop, name: string): string {
  const stated = latest.values.find(({ path }) => path === `construction.${name}`);
  return stated ? valueText(name, Number(stated.text)) : NO_VALUE;
}

function AdoptButton({ shop, fits, projectIds }: Omit<ShopsProps, 'shops'> & { shop: Shop }): ReactNode {
  return (
    <DialogButton
      button={t('Adopt')}
      title={t('Adopt the fitted values into {{shop}}', { shop: shop.name })}
      submit={t('Adopt')}
      onSubmit={() => send(api.AdoptCalibrationDocument, { shopId: shop.id, projectIds })}
    >
      <Facts
        facts={fits.map(({ name, value }) => [
          t(FACTORS[name].label),
          `${statedText(shop, name)} → ${valueText(name, value)}`,
        ])}
      />
      <p>{t('Specifications that are made from this profile later use them. Stored sheets stay as they are.')}</p>
    </DialogButton>
  );
}

function Shops({ shops, fits, projectIds }: ShopsProps): ReactNode {
  const adoptable = fits.filter((fit) => fit.adoptable);
  return (
    <Panel
      title={t('Shop profiles')}
      note={t('A profile’s owner can adopt a value that rests on three coils or more.')}
      flush
    >
      {shops.length === 0 ? (
        <Empty title={t('There is no shop profile yet')}>
          {rich('The factors are kept in a {{link}}.', { link: <Link href="/shops">{t('shop profile')}</Link> })}
        </Empty>
      ) : (
        <Table
          label={t('Shop profiles')}
          rows={shops}
          sortable
          columns={[
            { header: t('Shop'), cell: ({ id, name }) => <Link href={`/shops/${id}`}>{name}</Link> },
            { header: t('Version'), numeric: true, cell: ({ latest }) => latest.number },
            ...fits.map(({ name }) => ({
              header: t(FACTORS[name].label),
              numeric: true,
              cell: (shop: Shop) => statedText(shop, name),
            })),
            adoptable.length > 0 && {
              header: t('Action'),
              cell: (shop) =>
                shop.viewerMayChange && <AdoptButton shop={shop} fits={adoptable} projectIds={projectIds} />,
            },
          ]}
        />
      )}
    </Panel>
  );
}

export function CalibrationPage(): ReactNode {
  const [values, change] = useAddress();
  const projectIds = values.project ? [values.project] : undefined;
  const answer = useData(api.CalibrationDocument, { projectIds });
  return (
    <Page
      title={t('Calibration')}
      trail={[{ href: '/library', name: t('Library') }]}
      subtitle={t(
        'The values at which the model meets the test records that you can see. A reading far from the others is set aside.',
      )}
      actions={
        <Form label={t('Filters')} className="inline-fields" values={values} onChange={change}>
          <ProjectField />
        </Form>
      }
    >
      <Loaded answer={answer}>
        {({ calibration: { fits }, shops }) => (
          <>
            <div className="fits">
              {fits.map((fit) => (
                <FitPanel key={fit.name} fit={fit} />
              ))}
            </div>
            <Shops shops={shops} fits={fits} projectIds={projectIds} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
