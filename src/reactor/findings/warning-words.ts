import { msg, phrase, type Phrase } from '../../i18n';
import { figure } from '../checks';
import { LIMITS } from '../requirements';
import type { ConductorMaterial, Limits } from '../types';
import type { FindingOf, Wordings } from './finding';

const MAX_LISTED = 8;

export const METAL_NAMES: Record<ConductorMaterial, string> = { ALUMINUM: msg('aluminum'), COPPER: msg('copper') };

/** What PHYSICAL cooling was checked over, each with its unit. */
const CHECKED_QUANTITIES = {
  heightM: { name: msg('a height'), unit: ' m' },
  ductWidthM: { name: msg('a duct width'), unit: ' m' },
  heightRatio: { name: msg('a ratio of heights'), unit: '' },
  count: { name: msg('an encapsulation count'), unit: '' },
  stickCoverage: { name: msg('a stick coverage'), unit: '' },
  ambientC: { name: msg('an ambient temperature'), unit: ' °C' },
  altitudeM: { name: msg('an altitude'), unit: ' m' },
  riseK: { name: msg('a rise'), unit: ' K' },
};
export type CheckedQuantity = keyof typeof CHECKED_QUANTITIES;

function listed(template: string, numbers: number[]): Phrase {
  const first = phrase(template, { count: numbers.length, numbers: numbers.slice(0, MAX_LISTED) });
  const more = numbers.length - MAX_LISTED;
  return more > 0 ? phrase('{{first}} and {{more}} more', { first, more }) : first;
}

/** Places count from 1. */
type Layers = { layers: number[] };
type Encapsulations = { encapsulations: number[] };
type Skin = { wireMm: number; share: number; depthMm: number; frequencyHz: number };
type Constants = { conductor: ConductorMaterial; resistivity: number; density: number };

const layersOf = ({ layers }: Layers): Phrase => listed(msg('layer {{numbers}}|layers {{numbers}}'), layers);
const encapsulationsOf = ({ encapsulations }: Encapsulations): Phrase =>
  listed(msg('encapsulation {{numbers}}|encapsulations {{numbers}}'), encapsulations);
const skinValues = (values: Skin): Record<string, string | number> => ({
  ...values,
  depthMm: values.depthMm.toFixed(2),
  frequencyHz: figure(values.frequencyHz),
});

export const WARNINGS = {
  /** A sheet of 0.1.0 has only its English. */
  STORED_TEXT: ({ text }: { text: string }) => phrase(text),
  THERMAL_RUNAWAY: () =>
    phrase(
      'The winding runs away thermally: its heat grows faster than the air takes it. ' +
        'Its rises are no temperatures, and only show by how far it fails.',
    ),
  THERMAL_FACTOR_EXTRAPOLATED: () =>
    phrase(
      'Temperature rises are extrapolated: the thermal factor was fitted to one reactor, about 0.3 m tall. ' +
        'Confirm the thermal factor with a heat run at this size.',
    ),
  COOLING_UNCHECKED: ({
    quantity,
    value,
    min,
    max,
  }: { quantity: CheckedQuantity } & Record<'value' | 'min' | 'max', number>) => {
    const { name, unit } = CHECKED_QUANTITIES[quantity];
    return phrase(
      'Temperature rises are extrapolated to {{name}} of {{value}}. The cooling was checked from {{min}} to {{max}}.',
      {
        name: phrase(name),
        value: Number(value.toPrecision(3)) + unit,
        min,
        max: max + unit,
      },
    );
  },
  ALTITUDE_IGNORED: (values: { altitudeM: number }) =>
    phrase('The paper’s thermal formula does not see the altitude of {{altitudeM}} m. Use physical cooling.', values),
  LIMIT_NEEDS_PHYSICAL: ({ limit }: { limit: keyof Limits }) =>
    phrase('{{limit}} is not checked, since only physical cooling gives that figure.', {
      limit: phrase(LIMITS[limit].label),
    }),
  LIMIT_NEEDS_FAULT: ({ limit }: { limit: keyof Limits }) =>
    phrase('{{limit}} is not checked, since the duty has no short circuit.', { limit: phrase(LIMITS[limit].label) }),
  CONSTANTS_OF_OTHER_METAL: (values: Constants & { other: ConductorMaterial }) =>
    phrase(
      'A resistivity of {{resistivity}} Ω·mm²/m and a density of {{density}} kg/m³ point to {{other}}, but the conductor ' +
        'is {{conductor}}, whose heat capacity and temperature coefficient are used. Name the right conductor, and omit both.',
      { ...values, conductor: phrase(METAL_NAMES[values.conductor]), other: phrase(METAL_NAMES[values.other]) },
    ),
  CONSTANTS_UNUSUAL: (values: Constants) =>
    phrase(
      'A resistivity of {{resistivity}} Ω·mm²/m and a density of {{density}} kg/m³ do not fit {{conductor}}, ' +
        'whose heat capacity and temperature coefficient are used.',
      { ...values, conductor: phrase(METAL_NAMES[values.conductor]) },
    ),
  SLENDER: ({ ratio }: { ratio: number }) =>
    phrase(
      'The winding is {{ratio}} times as tall as it is wide, ' +
        'and the model does not check that it can be wound or will stand. Set a height limit.',
      { ratio: ratio.toFixed(1) },
    ),
  EDDY_LOSS_OVERSTATED: (values: Skin) =>
    phrase(
      "The {{wireMm}} mm wire's radius is over {{share}} of the skin depth, {{depthMm}} mm at {{frequencyHz}} Hz: " +
        'the eddy loss is overstated by 5 % or more at that frequency, and the skin effect is left out.',
      skinValues(values),
    ),
  EDDY_LOSS_HIDDEN: (values: Skin) =>
    phrase(
      "The {{wireMm}} mm wire's radius is over {{share}} of the skin depth, {{depthMm}} mm at {{frequencyHz}} Hz: " +
        'a loss factor cannot stand for the eddy loss; use the detailed loss model.',
      skinValues(values),
    ),
  WIRE_MELTS: (values: { meltingPointC: number }) =>
    phrase(
      'The short circuit melts the wire. Temperatures above {{meltingPointC}} °C only show by how far it fails.',
      values,
    ),
  TURNS_DO_NOT_FIT: (values: Layers) =>
    phrase('The turns of {{layers}} do not fit into the given height, even as bare wire.', {
      layers: layersOf(values),
    }),
  LAYERS_OVERLAP: (values: Layers) =>
    phrase('The wire of {{layers}} would cut into the layer beneath at the given diameter.', {
      layers: layersOf(values),
    }),
  BORE_DIFFERS: ({ givenMm, leftMm }: { givenMm: number; leftMm: number }) =>
    phrase('The inner diameter is given as {{givenMm}} mm, but the first layer and its wall leave {{leftMm}} mm.', {
      givenMm: figure(givenMm),
      leftMm: figure(leftMm),
    }),
  NO_SUCH_MANDREL: ({ diameterMm }: { diameterMm: number }) =>
    phrase('No mandrel in stock has the inner diameter of {{diameterMm}} mm.', { diameterMm: figure(diameterMm) }),
  TURNS_OFF_ARM: (values: Layers & { arms: number }) =>
    phrase('The turns of {{layers}} do not end on a spider arm, of which there are {{arms}}.', {
      ...values,
      layers: layersOf(values),
    }),
  WIRE_NOT_STOCKED: (values: Encapsulations) =>
    phrase('The wire of {{encapsulations}} is not a stock size.', { encapsulations: encapsulationsOf(values) }),
  LAYER_COUNT: (values: Encapsulations & { min: number; max: number }) =>
    phrase("The layer count of {{encapsulations}} is outside the construction's {{min}} to {{max}}.", {
      ...values,
      encapsulations: encapsulationsOf(values),
    }),
} satisfies Wordings;

/** On a set's sheet, a warning that not every phase has names those that do. */
export type Warning = FindingOf<typeof WARNINGS> & { phases?: number[] };
