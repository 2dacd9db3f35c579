import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useData } from '../api/hooks';
import { mayEdit } from '../api/rights';
import { CompareButton } from '../compare/compare-button';
import { DesignDocument, UpdateDesignDocument, type DesignFragment } from '../generated/graphql';
import { CrossSection } from '../sheet/cross-section';
import { LayerCurrents } from '../sheet/layer-currents';
import { LayerTable, lossNote } from '../sheet/layer-table';
import { Margins } from '../sheet/margins';
import { Cautions, Headline, resultsOf } from '../sheet/results';
import { LossParts, Materials, Methods, Spectrum } from '../sheet/tables';
import { RequirementFacts } from '../specification/requirement-facts';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { massAndLoss, ratingText } from '../ui/format';
import { Facts, Page, Panel } from '../ui/layout';
import { trailTo } from '../ui/links';
import { Found } from '../ui/states';
import { DesignBadges } from './design-badges';
import { SelectButton, SelectionList } from './selections';
import { SignOff } from './sign-off';
import { SheetDownload, StrayFieldPanel } from './stray-field-panel';

function Actions({ design }: { design: DesignFragment }): ReactNode {
  const { id, name, note, run } = design;
  return (
    <>
      {run && (
        <Link className="button" href={`/runs/${run.id}?design=${id}`}>
          On its front
        </Link>
      )}
      <CompareButton designId={id} />
      {mayEdit(design.specification.project) && (
        <DialogButton
          button="Rename"
          title="Name the design"
          submit="Save"
          initial={{ name: name ?? '', note: note ?? '' }}
          onSubmit={(values) =>
            send(UpdateDesignDocument, { id, input: { name: values.name || null, note: values.note || null } })
          }
        >
          <Field name="name" label="Name" kind="text" />
          <Field name="note" label="Note" kind="lines" />
        </DialogButton>
      )}
      <SheetDownload designId={id} />
      <button type="button" onClick={() => print()}>
        Print
      </button>
      <SelectButton design={design} />
    </>
  );
}

function Sheet({ design }: { design: DesignFragment }): ReactNode {
  const { sheet, specification } = design;
  return (
    <Page
      title={design.name ?? `Design of ${massAndLoss(sheet)}`}
      trail={trailTo(specification)}
      badges={<DesignBadges design={design} />}
      subtitle={ratingText(specification.rating)}
      actions={<Actions design={design} />}
    >
      <Cautions sheet={sheet} />
      {design.note && <p className="note">{design.note}</p>}
      <div className="panel panel-body stack">
        <Headline sheet={sheet} />
        <SelectionList selections={design.selections} specification={specification} />
      </div>
      <div className="columns level">
        <Panel title="Cross-section">
          <CrossSection sheet={sheet} />
        </Panel>
        <StrayFieldPanel design={design} />
      </div>
      <div className="columns level">
        <Panel title="Results">
          <Facts facts={resultsOf(design)} />
        </Panel>
        <div className="stack">
          <Panel title="Margins to the limits" flush>
            <Margins sheet={sheet} />
          </Panel>
          <Panel title="Layer currents">
            <LayerCurrents sheet={sheet} />
          </Panel>
        </div>
      </div>
      <Panel title="Calculation sheet" note={lossNote(sheet)} className="breakable" flush>
        <LayerTable sheet={sheet} />
      </Panel>
      <div className="columns level">
        <div className="stack">
          <LossParts sheet={sheet} />
          <Spectrum sheet={sheet} />
        </div>
        <Materials sheet={sheet} />
      </div>
      <Panel title="Requirements">
        <RequirementFacts requirements={sheet.requirements} />
      </Panel>
      <Methods sheet={sheet} />
      <SignOff design={design} />
    </Page>
  );
}

export function DesignPage({ id }: { id: string }): ReactNode {
  return (
    <Found answer={useData(DesignDocument, { id })} what="design">
      {(design) => <Sheet design={design} />}
    </Found>
  );
}
