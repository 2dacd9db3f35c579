import { useEffect, useState, type ReactNode } from 'react';
import { send, useData } from '../api/hooks';
import { SECOND_LOOKS, type Series } from '../charts/series';
import * as api from '../generated/graphql';
import { msg, t } from '../i18n';
import { MAX_DISTANCE } from '../library/similar-designs';
import { useAddress } from '../ui/address';
import { Check } from '../ui/fields';
import { plain } from '../ui/format';
import { Fold } from '../ui/layout';
import { Loaded } from '../ui/states';
import { isActive, runName } from '../ui/words';
import { pointOf, type Placed } from './points';

const PAST_DESIGNS = msg('Imported and added designs');

interface Overlay {
  name: string;
  designs: (Placed & { id: string; name?: string | null; feasible?: boolean; lossModel: api.LossModel })[];
}

interface Overlays {
  series: Series[];
  /** One could not be had. */
  incomplete: boolean;
  /** A design has no works cost to be placed by. */
  unpriced: boolean;
  lossModels: api.LossModel[];
}

/** A key is `run.ID`, `best.ID` for a specification's best front, or `past.ID` for its designs from elsewhere. */
async function load(key: string): Promise<Overlay | undefined> {
  const [kind, id = ''] = key.split('.');
  if (kind === 'run') {
    const { run } = await send(api.RunOverlayDocument, { id });
    return run ? { name: runName(run), designs: run.front } : undefined;
  }
  if (kind === 'best') {
    const { specification } = await send(api.SpecificationOverlayDocument, { id });
    return specification ? { name: specification.name, designs: specification.bestFront } : undefined;
  }
  const { imported, added } = await send(api.PastDesignsOverlayDocument, { id });
  return { name: t(PAST_DESIGNS), designs: [...imported.nodes, ...added.nodes] };
}

function keysIn(overlay: string | undefined): string[] {
  return overlay ? overlay.split('_').slice(0, SECOND_LOOKS.length) : [];
}

/** The series that the address asks to lay over a front. */
export function useOverlays(byCost: boolean): Overlays {
  const [{ overlay }] = useAddress();
  const [loaded, setLoaded] = useState<(Overlay | undefined)[]>([]);
  useEffect(() => {
    let wanted = true;
    void Promise.all(keysIn(overlay).map((key) => load(key).catch(() => undefined))).then(
      (all) => wanted && setLoaded(all),
    );
    return () => void (wanted = false);
  }, [overlay]);

  const hasPlace = ({ worksCost }: Placed): boolean => !byCost || worksCost != null;
  const series = loaded
    .filter((each) => each !== undefined)
    .map(({ name, designs }, index) => ({
      ...SECOND_LOOKS[index],
      name,
      points: designs.filter(hasPlace).map((design) => ({
        ...pointOf(design, byCost, design.name ?? name, ...(design.feasible === false ? [t('Breaks a limit')] : [])),
        id: design.id,
      })),
    }));
  return {
    series,
    incomplete: loaded.includes(undefined),
    unpriced: loaded.some((each) => each && !each.designs.every(hasPlace)),
    lossModels: loaded.flatMap((each) => each?.designs.filter(hasPlace).map(({ lossModel }) => lossModel) ?? []),
  };
}

export function OverlayPicker({
  specification,
  runId,
}: {
  specification: api.SpecificationLinkFragment;
  runId?: string;
}): ReactNode {
  const [{ overlay }, change] = useAddress();
  const { id, rating } = specification;
  const answer = useData(api.OverlayChoicesDocument, { id, rating, maxDistance: MAX_DISTANCE });
  const keys = keysIn(overlay);

  function choice(key: string, label: string): ReactNode {
    const onChange = (on: boolean): void => {
      const next = on ? [...keys, key] : keys.filter((other) => other !== key);
      change({ overlay: next.slice(-SECOND_LOOKS.length).join('_') });
    };
    return <Check key={key} label={label} checked={keys.includes(key)} onChange={onChange} />;
  }

  return (
    <Fold
      title={t('Overlay other runs and past designs')}
      note={keys.length > 0 ? t('{{count}} shown', { count: keys.length }) : undefined}
    >
      <Loaded answer={answer}>
        {({ specification: own, similarDesigns }) => (
          <div className="choices">
            {choice(`past.${id}`, t(PAST_DESIGNS))}
            {own?.runs.nodes
              .filter((run) => run.id !== runId && !isActive(run))
              .map((run) => choice(`run.${run.id}`, runName(run)))}
            {similarDesigns
              .map(({ design }) => design.specification)
              .filter((other) => other.id !== id)
              .map((other) =>
                choice(
                  `best.${other.id}`,
                  `${other.name} (${other.project.name}, ${plain(other.rating.powerKvar, 4)} kvar)`,
                ),
              )}
          </div>
        )}
      </Loaded>
    </Fold>
  );
}
