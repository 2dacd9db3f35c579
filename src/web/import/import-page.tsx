import type { ReactNode } from 'react';
import { useData } from '../api/hooks';
import { mayAddTo } from '../api/rights';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { NewProjectButton } from '../projects/new-project-button';
import { useAddress } from '../ui/address';
import { ratingText } from '../ui/format';
import { Page } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { Importer } from './importer';

export function ImportPage(): ReactNode {
  const [{ project, specification: id }] = useAddress();
  const answer = useData(api.ProjectChoicesDocument, {});
  const chosen = useData(api.SpecificationToCopyDocument, id ? { id } : null);
  const specification = chosen.data?.specification;
  const refused = (
    <div className="panel">
      <Empty title={t('Importing needs a project in which you are an editor')} action={!id && <NewProjectButton />}>
        {t('Ask an owner for that role, or create a project of your own.')}
      </Empty>
    </div>
  );

  function intoProject({ projects }: api.ProjectChoicesQuery): ReactNode {
    const open = projects.nodes.filter((each) => mayAddTo(each));
    const first = open.find((each) => each.id === project) ?? open.at(0);
    return first ? <Importer target={{ projectId: first.id }} projects={open} /> : refused;
  }

  return (
    <Page
      title={t('Import past designs')}
      trail={[{ href: '/library', name: t('Library') }]}
      subtitle={
        specification
          ? t('Into {{name}}: {{rating}}', { name: specification.name, rating: ratingText(specification.rating) })
          : t('Each design goes to the specification with its requirements, which is made if need be.')
      }
    >
      {id ? (
        <Loaded answer={chosen}>
          {() =>
            specification && mayAddTo(specification.project, specification) ? (
              <Importer target={{ specificationId: id }} projects={[]} />
            ) : (
              refused
            )
          }
        </Loaded>
      ) : (
        <Loaded answer={answer}>{intoProject}</Loaded>
      )}
    </Page>
  );
}
