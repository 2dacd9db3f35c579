import type { ReactNode } from 'react';
import { useData } from '../api/hooks';
import { mayAddTo } from '../api/rights';
import { ProjectChoicesDocument, SpecificationToCopyDocument } from '../generated/graphql';
import { useAddress, type Texts } from '../ui/address';
import { Page } from '../ui/layout';
import { PROJECTS } from '../ui/links';
import { Found, Loaded, Loading } from '../ui/states';
import { textsToCopy } from './requirement-texts';
import { SpecifyForm, type SpecifyFormProps } from './specify-form';
import { useDefaults } from './use-requirements';

interface Props extends Pick<SpecifyFormProps, 'title' | 'arrange'> {
  initial?(defaults: Texts): Texts;
}

/** The form, once the projects and the defaults have come. */
export function Specify({ initial, ...props }: Props): ReactNode {
  const answer = useData(ProjectChoicesDocument, {});
  const defaults = useDefaults();
  return (
    <Loaded answer={answer}>
      {({ projects }) =>
        defaults ? (
          <SpecifyForm
            {...props}
            projects={projects.nodes.filter((project) => mayAddTo(project))}
            defaults={defaults}
            initial={initial?.(defaults)}
          />
        ) : (
          <Loading />
        )
      }
    </Loaded>
  );
}

export function SpecifyPage(): ReactNode {
  const [{ project, copy }] = useAddress();
  const original = useData(SpecificationToCopyDocument, copy ? { id: copy } : null);
  const page = (key: string, title: string, initial: Props['initial']): ReactNode => (
    <Page
      title="Specify a reactor"
      trail={[PROJECTS]}
      subtitle="Requirements never change once stored. To vary them, copy the specification."
    >
      <Specify
        key={key}
        title={title}
        initial={initial}
        arrange={(form, similar) => (
          <div className="columns form-first">
            {form}
            {similar}
          </div>
        )}
      />
    </Page>
  );
  if (!copy) return page('new', 'New specification', () => ({ projectId: project }));
  return (
    <Found answer={original} what="specification">
      {({ id, name, note, requirements, project }) =>
        page(id, `Copy of ${name}`, (defaults) => ({
          ...textsToCopy(requirements, defaults),
          name: `${name} (copy)`,
          note: note ?? '',
          projectId: project.id,
        }))
      }
    </Found>
  );
}
