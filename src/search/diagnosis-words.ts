// The findings about a run, in words that say what to change.
import { english, msg, phrase, type Phrase, type Translate, type Value } from '../i18n';
import { figure } from '../reactor/checks';
import { type FindingOf, violationPhrase, wordsOf } from '../reactor/findings';
import { LIMITS } from '../reactor/requirements';
import type { Violation } from '../reactor/types';
import type { Bounds, Range } from './types';

/** What a reader calls an input, from its path in the API: the path itself, a flag, or a label. */
export type NameOf = (path: string) => Value;

type AtBound = { name: keyof Bounds; end: keyof Range; bound: number };
type Broken = Violation['values'] & Pick<Violation, 'limit' | 'allowed' | 'actual'>;
type Nearest = Record<'layerCount' | 'encapsulationCount' | 'innerDiameterMm' | 'massKg' | 'lossW', number>;

function brokenLimit({ limit, allowed, actual, ...values }: Broken, nameOf: NameOf): Phrase {
  const above = actual > allowed;
  const amount = (value: number): number => Number(Math.abs(value).toPrecision(2));
  const by =
    limit.endsWith('Percent') || allowed === 0
      ? phrase('{{points}} points', { points: amount(actual - allowed) })
      : `${amount(100 * (actual / allowed - 1))} %`;
  const template = above
    ? msg('- {{violation}} It misses by {{by}}. Raise {{name}}, or {{remedy}}.')
    : msg('- {{violation}} It misses by {{by}}. Lower {{name}}, or {{remedy}}.');
  const violation = violationPhrase({ code: above ? 'ABOVE_LIMIT' : 'BELOW_LIMIT', values, limit, allowed, actual });
  return phrase(template, { violation, by, name: nameOf(`limits.${limit}`), remedy: phrase(LIMITS[limit].remedy) });
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The findings' type derives from it.
function wordings(nameOf: NameOf) {
  const boundOf = ({ name, end, bound }: AtBound): Record<string, Value> => ({
    name: nameOf(`settings.bounds.${name}.${end}`),
    bound,
  });
  const width = (mm: number): Record<string, Value> => ({ name: nameOf('limits.maxOuterDiameterMm'), mm });
  return {
    FRONT_AT_BOUND: ({ count, total, ...side }: AtBound & { count: number; total: number }) =>
      phrase(
        side.end === 'max'
          ? msg(
              "{{count}} of the front's {{total}} designs press against the bound {{name}} of {{bound}}. Raising it may give better ones.",
            )
          : msg(
              "{{count}} of the front's {{total}} designs press against the bound {{name}} of {{bound}}. Lowering it may give better ones.",
            ),
        { count, total, ...boundOf(side) },
      ),
    NO_BALANCE: ({ maxOuterDiameterMm }: { maxOuterDiameterMm?: number }) =>
      phrase(
        'No winding within the bounds could be balanced to this inductance. Check the rating and its units, ' +
          '{{raise}}omit {{bounds}} so that they follow from the rating, or stock other wire sizes.',
        {
          raise: maxOuterDiameterMm ? phrase('raise {{name}} of {{mm}}, ', width(maxOuterDiameterMm)) : '',
          bounds: nameOf('settings.bounds'),
        },
      ),
    NO_FEASIBLE_DESIGN: ({ layerCount, encapsulationCount: count, innerDiameterMm, massKg, lossW }: Nearest) =>
      phrase(
        'No design met every limit. The nearest has {{layerCount}} layers in {{encapsulations}}, ' +
          'an inner diameter of {{innerDiameterMm}} mm, {{kg}} kg and {{watts}} W.',
        {
          layerCount,
          encapsulations: phrase('{{count}} encapsulation|{{count}} encapsulations', { count }),
          innerDiameterMm,
          kg: figure(massKg),
          watts: figure(lossW),
        },
      ),
    NEAREST_BREAKS_LIMIT: (values: Broken) => brokenLimit(values, nameOf),
    NEAREST_WIRE_OUT_OF_BOUNDS: ({ meanWireDiameterMm }: { meanWireDiameterMm: number }) =>
      phrase('- Its mean wire of {{mm}} mm lies outside {{name}}. Widen those bounds.', {
        mm: figure(meanWireDiameterMm),
        name: nameOf('settings.bounds.meanWireDiameterMm'),
      }),
    NEAREST_INDUCTANCE_LOW: ({ shortPercent, allowedPercent }: { shortPercent: number; allowedPercent: number }) =>
      phrase(
        '- Its inductance is {{short}} % below the middle of its band, and a search stays within {{allowedPercent}} %. ' +
          'To mend that, {{remedy}}.',
        { short: figure(shortPercent), allowedPercent, remedy: phrase(LIMITS.minInductanceErrorPercent.remedy) },
      ),
    NEAREST_AT_WIDTH_LIMIT: ({ maxOuterDiameterMm }: { maxOuterDiameterMm: number }) =>
      phrase('It is as wide as {{name}} of {{mm}} allows, so raising that may help.', width(maxOuterDiameterMm)),
    NEAREST_ON_MANDREL: ({ innerDiameterMm }: { innerDiameterMm: number }) =>
      phrase('It is wound on the mandrel of {{innerDiameterMm}} mm, so another in {{name}} may help.', {
        innerDiameterMm,
        name: nameOf('construction.mandrelDiametersMm'),
      }),
    NEAREST_AT_BOUND: (side: AtBound) =>
      phrase('It lies at {{name}} of {{bound}}, so wider bounds may help.', boundOf(side)),
    BOUND_FIXED: ({ name }: { name: keyof Bounds }) =>
      phrase('{{name}} is fixed, so a range may help.', { name: nameOf(`settings.bounds.${name}`) }),
    SEARCH_LONGER: () => phrase('More generations or a larger population may find a design.'),
    BEGUN_BY_ANOTHER_VERSION: (values: { generation: number; count: number }) =>
      phrase(
        'Another version of Aircore ran this search up to generation {{generation}}. ' +
          'Its windings ({{count}}) stayed as candidates, and any later generations began from them.',
        values,
      ),
    CANCELLED_AT_ONCE: () =>
      phrase('The run was cancelled before its first generation, so it has no front. Start a new run.'),
    CANCELLED_WITHOUT_FRONT: ({ cause }: { cause?: string }) =>
      phrase('The run was cancelled, and its front could not be computed. {{cause}}', { cause: cause ?? OWN_FAULT }),
    SEARCH_FAILED: ({ cause }: { cause?: string }) =>
      phrase('The search failed. {{cause}}', { cause: cause ?? OWN_FAULT }),
    WORKERS_DIED: ({ attempts }: { attempts: number }) =>
      phrase(
        'The run was given up: its worker died {{attempts}} times in a row without storing a generation, most likely ' +
          'for lack of memory. Try a smaller populationSize and archiveSize, or give the workers more memory ' +
          '(AIRCORE_THREAD_HEAP_MB).',
        { attempts },
      ),
  };
}

const OWN_FAULT = phrase(
  'This is a fault in Aircore. Its log has the details under this run’s id; another seed may get around it.',
);

export type Diagnosis = FindingOf<ReturnType<typeof wordings>>;

export function wordDiagnosis(finding: Diagnosis, t: Translate = english, nameOf: NameOf = (path) => path): string {
  return t(wordsOf(wordings(nameOf), finding));
}

/** A line for each finding; null for none. */
export function diagnosisText(findings: readonly Diagnosis[], t?: Translate, nameOf?: NameOf): string | null {
  return findings.length > 0 ? findings.map((finding) => wordDiagnosis(finding, t, nameOf)).join('\n') : null;
}
