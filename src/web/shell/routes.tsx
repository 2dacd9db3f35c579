import { lazy, Suspense, type ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { ChoicesPage } from '../compare/choices-page';
import { PairPage } from '../compare/pair-page';
import { DesignPage } from '../design/design-page';
import { CorrectPage } from '../editor/correct-page';
import { EditPage } from '../editor/edit-page';
import { LibraryPage } from '../library/library-page';
import { ProjectPage } from '../projects/project-page';
import { ProjectsPage } from '../projects/projects-page';
import { RunPage } from '../runs/run-page';
import { DocumentPage } from '../sheet/documents/document-page';
import { SpecificationPage } from '../specification/specification-page';
import { SpecifyPage } from '../specify/specify-page';
import { WithFields } from '../specify/with-fields';
import { Loading, NotFound } from '../ui/states';
import { CalibrationPage } from '../units/calibration-page';

// Pages that most visits never open are fetched when they are.
const ImportPage = lazy(async () => ({ default: (await import('../import/import-page')).ImportPage }));
const ShopPage = lazy(async () => ({ default: (await import('../shops/shop-page')).ShopPage }));
const ShopsPage = lazy(async () => ({ default: (await import('../shops/shops-page')).ShopsPage }));
const NewShopPage = lazy(async () => ({ default: (await import('../shops/shops-page')).NewShopPage }));
const TeamPage = lazy(async () => ({ default: (await import('../team/team-page')).TeamPage }));
const AuditPage = lazy(async () => ({ default: (await import('../team/audit-page')).AuditPage }));

export function Routes(): ReactNode {
  return (
    <WithFields>
      <Suspense fallback={<Loading />}>
        <Switch>
          <Route path="/" component={ProjectsPage} />
          <Route path="/projects/:id">{({ id }) => <ProjectPage id={id} />}</Route>
          <Route path="/specify" component={SpecifyPage} />
          <Route path="/specifications/:id">{({ id }) => <SpecificationPage id={id} />}</Route>
          <Route path="/runs/:id">{({ id }) => <RunPage id={id} />}</Route>
          <Route path="/designs/:id">{({ id }) => <DesignPage id={id} />}</Route>
          <Route path="/designs/:id/edit">{({ id }) => <EditPage id={id} />}</Route>
          <Route path="/designs/:id/correct">{({ id }) => <CorrectPage id={id} />}</Route>
          <Route path="/designs/:id/documents/:kind">{({ id, kind }) => <DocumentPage id={id} path={kind} />}</Route>
          <Route path="/library" component={LibraryPage} />
          <Route path="/calibration" component={CalibrationPage} />
          <Route path="/import" component={ImportPage} />
          <Route path="/compare" component={ChoicesPage} />
          <Route path="/compare/designs" component={PairPage} />
          <Route path="/shops" component={ShopsPage} />
          <Route path="/shops/new" component={NewShopPage} />
          <Route path="/shops/:id">{({ id }) => <ShopPage id={id} />}</Route>
          <Route path="/team" component={TeamPage} />
          <Route path="/team/audit" component={AuditPage} />
          <Route>
            <NotFound />
          </Route>
        </Switch>
      </Suspense>
    </WithFields>
  );
}
