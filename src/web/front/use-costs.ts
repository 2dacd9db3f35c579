import { useData } from '../api/hooks';
import { LifetimeCostsDocument, type JobFragment } from '../generated/graphql';
import { usePrices, type Prices } from '../ui/prices';

export interface Costs {
  stored: Prices;
  /** The lifetime cost of each design, by its id. Empty until both prices are known. */
  lifetime: Map<string, number>;
  cheapest?: { id: string } | null;
}

/** @param runId Omitted for the specification's best front. */
export function useCosts(specification: JobFragment, runId: string | undefined): Costs {
  const prices = usePrices();
  const stored = {
    conductorPerKg: specification.requirements.prices?.conductorPerKg,
    lossPerKw: specification.lossPerKw,
  };
  const priced =
    (prices.conductorPerKg ?? stored.conductorPerKg) != null && (prices.lossPerKw ?? stored.lossPerKw) != null;
  const { data } = useData(
    LifetimeCostsDocument,
    priced ? { id: runId ?? specification.id, ofRun: !!runId, prices } : null,
  );
  const { front = [], cheapest } = data?.run ?? data?.specification ?? {};
  return { stored, cheapest, lifetime: new Map(front.map(({ id, lifetimeCost }) => [id, lifetimeCost])) };
}
