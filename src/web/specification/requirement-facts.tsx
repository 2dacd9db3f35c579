import type { ReactNode } from 'react';
import type { RequirementsFragment } from '../generated/graphql';
import * as fields from '../specify/requirement-fields';
import { NONE } from '../specify/requirement-texts';
import { plain, withUnit } from '../ui/format';
import { Facts, type Fact } from '../ui/layout';
import { LOSS_MODELS } from '../ui/words';

export function RequirementFacts({ requirements }: { requirements: RequirementsFragment }): ReactNode {
  const { construction, duty } = requirements;
  const fact = (field: fields.RequirementField): Fact => {
    const value = fields.valueAt(requirements, field);
    return [field.label, value === null ? NONE : withUnit(plain(value), field.unit)];
  };
  const harmonics = duty.harmonics.map(
    ({ frequencyHz, currentA }) => `${withUnit(plain(currentA), 'A')} at ${withUnit(plain(frequencyHz), 'Hz')}`,
  );
  const groups: Record<string, Fact[]> = {
    'Rating and duty': [
      ...[...fields.RATING, ...fields.DUTY].map(fact),
      [fields.HARMONICS.label, harmonics.join(', ') || NONE],
    ],
    Limits: fields.LIMITS.map(fact),
    Construction: fields.CONSTRUCTION.map(fact),
    'Losses and wire': [
      [fields.LOSS_MODEL.label, LOSS_MODELS[construction.lossModel]],
      ...fields.LOSSES[construction.lossModel].map(fact),
      [fields.WIRES.label, withUnit(construction.wireDiametersMm.join(', '), 'mm')],
    ],
  };
  return (
    <div className="fact-groups">
      {Object.entries(groups).map(([title, facts]) => (
        <div key={title}>
          <h3>{title}</h3>
          <Facts facts={facts} />
        </div>
      ))}
    </div>
  );
}
