import type { ReactNode } from 'react';
import { useData } from '../api/hooks';
import { mayAddTo } from '../api/rights';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { SimilarDesigns } from '../library/similar-designs';
import { fixedBounds } from '../runs/run-settings';
import { useAddress, type Texts } from '../ui/address';
import { Page } from '../ui/layout';
import { PROJECTS } from '../ui/links';
import { Found, Loaded } from '../ui/states';
import { byPath } from './requirement-fields';
import { SpecifyForm, type SpecifyFormProps } from './specify-form';
import { NO_SHOP } from './use-check';

/** The form, once the projects and the shops have come. */
export function Specify(props: Omit<SpecifyFormProps, 'projects' | 'shops'>): ReactNode {
  const projectChoices = useData(api.ProjectChoicesDocument, {});
  const shopChoices = useData(api.ShopChoicesDocument, {});
  return (
    <Loaded answer={projectChoices}>
      {({ projects }) => (
        <Loaded answer={shopChoices}>
          {({ shops }) => (
            <SpecifyForm {...props} projects={projects.nodes.filter((project) => mayAddTo(project))} shops={shops} />
          )}
        </Loaded>
      )}
    </Loaded>
  );
}

function copyOf(original: NonNullable<api.SpecificationToCopyQuery['specification']>): Texts {
  const shop = original.shopVersion?.shop;
  return {
    ...byPath(original.typedValues),
    ...fixedBounds(original.runs.nodes.at(0)?.settings),
    start: original.order ? '' : 'rating',
    basis: original.basis === 'PAPER' ? 'PAPER' : '',
    shopId: shop && !shop.archivedAt ? shop.id : NO_SHOP,
    name: t('{{name}} (copy)', { name: original.name }),
    note: original.note ?? '',
    customer: original.customer ?? '',
    orderNumber: original.orderNumber ?? '',
    projectId: original.project.id,
  };
}

export function SpecifyPage(): ReactNode {
  const [{ project, copy }] = useAddress();
  const original = useData(api.SpecificationToCopyDocument, copy ? { id: copy } : null);
  const page = (key: string, title: string, initial: Texts): ReactNode => (
    <Page
      title={t('Specify a reactor')}
      trail={[PROJECTS]}
      subtitle={t('Requirements never change once stored. To vary them, copy the specification.')}
    >
      <Specify
        key={key}
        title={title}
        initial={initial}
        arrange={(form, results) => (
          <div className="columns">
            {form}
            <div className="stack">{results ?? <SimilarDesigns />}</div>
          </div>
        )}
      />
    </Page>
  );
  if (!copy) return page('new', t('New specification'), { projectId: project });
  return (
    <Found answer={original} what="specification">
      {(specification) =>
        page(specification.id, t('Copy of {{name}}', { name: specification.name }), copyOf(specification))
      }
    </Found>
  );
}
