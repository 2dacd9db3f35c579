// How the shop builds, and the model's constants. docs/model.md gives the source of each default.
import { badInput } from '../../errors';
import { msg } from '../../i18n';
import type { Span } from '../checks';
import { METALS } from '../conductor/metals';
import { MAX_MANDRELS, MAX_WIRE_SIZES } from '../input-limits';
import type { Construction, RequirementsInput, Scatter } from '../types';
import { checkBand, resolveGroup, resolveOptionalGroup, type Table } from './field';

export const WIRE_SPAN: Span = { min: 0.1, max: 50, unit: 'mm' };
export const DIAMETER_SPAN: Span = { min: 10, max: 100_000, unit: 'mm' };

const R40_WIRES_MM = [
  1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.12, 2.24, 2.36, 2.5, 2.65, 2.8, 3, 3.15, 3.35, 3.55, 3.75, 4, 4.25, 4.5, 4.75, 5,
];

// prettier-ignore
export const CONSTRUCTION = {
  conductor: {
    label: msg('Conductor'), aliases: ['conductor material', '导体材料', '导线材料'],
    kind: 'choice', choices: Object.keys(METALS), default: 'ALUMINUM', description: msg('The wire’s metal.'),
  },
  lossModel: {
    label: msg('Loss model'), kind: 'choice', choices: ['LOSS_FACTOR', 'DETAILED'], default: 'LOSS_FACTOR',
    description: msg('How loss is computed.'),
  },
  thermalModel: {
    label: msg('Thermal model'), kind: 'choice', choices: ['PAPER', 'PHYSICAL'], default: 'PAPER',
    description: msg('How temperatures are computed. PHYSICAL needs the DETAILED loss model.'),
  },
  ductWidthMm: {
    label: msg('Duct width'), aliases: ['duct', 'airduct', '气道', '气道宽度', '风道宽度'],
    unit: 'mm', min: 1, max: 500, default: 25, description: msg('The air between two encapsulations.'),
  },
  ductStickCoveragePercent: {
    label: msg('Duct stick coverage'), unit: '%', min: 0, max: 90, default: 15,
    description: msg('The share of a duct’s faces that its sticks cover. It counts for resin, and for PHYSICAL cooling.'),
  },
  wallThicknessMm: {
    label: msg('Wall thickness'), unit: 'mm', min: 0, max: 100, default: 1.5,
    description: msg('Inside and outside each encapsulation.'),
  },
  insulationMm: {
    label: msg('Insulation on the diameter'), unit: 'mm', min: 0, max: 10, default: 0.24,
    description: msg('Added to the bare wire’s diameter.'),
  },
  spiderArms: {
    label: msg('Spider arms'), aliases: ['星形架臂数', '星架臂数'], whole: true, min: 1, max: 360, optional: true, default: 8,
    description: msg('Turns end on a spider arm, so they are multiples of 1/spiderArms. Null allows any fraction.'),
  },
  radialPitchFactor: {
    // Round wires that nest fully lie √3/2 of their diameter apart.
    label: msg('Radial pitch factor'), min: 0.866, max: 10, default: 0.95, advanced: true,
    description: msg('From layer to layer, in insulated wire diameters.'),
  },
  axialPitchFactor: {
    label: msg('Axial pitch factor'), min: 1, max: 10, default: 1.05, advanced: true,
    description: msg('From wire to wire along a layer, in insulated wire diameters.'),
  },
  minLayersPerEncapsulation: {
    label: msg('Fewest layers per encapsulation'), whole: true, min: 1, max: 20, default: 3,
    description: msg('The fewest layers that synthesis puts into an encapsulation.'),
  },
  maxLayersPerEncapsulation: {
    label: msg('Most layers per encapsulation'), whole: true, min: 1, max: 20, default: 5,
    description: msg('The most layers that synthesis puts into an encapsulation.'),
  },
  resistivityOhmMm2PerM: {
    label: msg('Resistivity'), aliases: ['电阻率'], unit: 'Ω·mm²/m', min: 0.01, max: 1, advanced: true,
    description: msg('Of the wire at 20 °C. Omitted: that of the conductor.'),
  },
  densityKgPerM3: {
    label: msg('Conductor density'), unit: 'kg/m³', min: 1000, max: 20_000, advanced: true,
    description: msg('Of the wire. Omitted: that of the conductor.'),
  },
  lossFactor: {
    label: msg('Loss factor'), min: 1, max: 10, default: 1.2, onlyFor: 'LOSS_FACTOR', description: msg('Loss over I²R at 20 °C.'),
  },
  thermalFactor: {
    label: msg('Thermal factor'), min: 0.1, max: 10, default: 1.429, onlyFor: 'PAPER',
    description: msg('Multiplies every temperature rise. The default is fitted to one reactor about 0.3 m tall.'),
  },
  coolingFactor: {
    label: msg('Cooling factor'), min: 0.1, max: 10, default: 1, onlyFor: 'PHYSICAL',
    description: msg('Multiplies every temperature rise. Fit it to your heat runs.'),
  },
  inductanceFactor: {
    label: msg('Inductance factor'), min: 0.5, max: 2, default: 1,
    description: msg('Multiplies every computed inductance, self and mutual. Fit it to your measurements.'),
  },
  referenceTemperatureC: {
    label: msg('Reference temperature'), aliases: ['参考温度'], unit: '°C', min: -60, max: 300, default: 75, onlyFor: 'DETAILED',
    description: msg('The wire’s temperature for stated resistance, currents and loss.'),
  },
  strayLossPercent: {
    label: msg('Stray loss allowance'), unit: '%', min: 0, max: 100, default: 0, onlyFor: 'DETAILED',
    description: msg('Loss in spiders and terminals, over the resistive and eddy loss.'),
  },
  emissivity: {
    label: msg('Emissivity'), min: 0, max: 1, default: 0.9, onlyFor: 'PHYSICAL', advanced: true,
    description: msg('Of the encapsulations’ faces.'),
  },
  windingConductivityWPerMK: {
    label: msg('Thermal conductivity of the winding'), unit: 'W/(m·K)', min: 0.1, max: 20, default: 2,
    onlyFor: 'PHYSICAL', advanced: true, description: msg('Of the insulated wire in its resin.'),
  },
  resinConductivityWPerMK: {
    label: msg('Thermal conductivity of the resin'), unit: 'W/(m·K)', min: 0.05, max: 5, default: 0.35,
    onlyFor: 'PHYSICAL', advanced: true, description: msg('Of the resin and glass in walls and padding.'),
  },
  resinDensityKgPerM3: {
    label: msg('Resin density'), unit: 'kg/m³', min: 500, max: 5000, default: 1900, advanced: true,
    description: msg('Of resin and glass together.'),
  },
  spiderArmAreaMm2: {
    label: msg('Spider arm section'), unit: 'mm²', min: 0, max: 100_000, default: 800, advanced: true,
    description: msg('Of the aluminum bar of each spider arm.'),
  },
  wireDiametersMm: {
    label: msg('Wires in stock'), kind: 'list', ...WIRE_SPAN, maxLength: MAX_WIRE_SIZES, default: R40_WIRES_MM,
    description: msg('The bare wire sizes in stock. Omitted: the R40 series from 1.5 to 5 mm.'),
  },
  mandrelDiametersMm: {
    label: msg('Mandrels in stock'), kind: 'list', ...DIAMETER_SPAN, maxLength: MAX_MANDRELS, optional: true, default: null,
    description: msg('The inner diameters that the shop can wind on. Null allows any.'),
  },
} satisfies Table<Omit<Construction, 'scatter'>>;

// prettier-ignore
export const SCATTER: Table<Scatter> = {
  ductMm: {
    label: msg('Duct scatter'), unit: 'mm', min: 0, max: 5,
    description: msg('The standard deviation of an encapsulation’s radius, from the one inside it or from the mandrel.'),
  },
  heightPercent: {
    label: msg('Height scatter'), unit: '%', min: 0, max: 5,
    description: msg('The standard deviation of all the heights of an encapsulation together.'),
  },
};

export function resolveConstruction(input: RequirementsInput['construction']): Construction {
  // A conductor that is none is refused below.
  const metal = METALS[input?.conductor ?? 'ALUMINUM'] ?? METALS.ALUMINUM;
  const construction = resolveGroup<Omit<Construction, 'scatter'>>('construction', CONSTRUCTION, {
    ...input,
    resistivityOhmMm2PerM: input?.resistivityOhmMm2PerM ?? metal.resistivityOhmMm2PerM,
    densityKgPerM3: input?.densityKgPerM3 ?? metal.densityKgPerM3,
  });
  checkBand('construction', construction, 'minLayersPerEncapsulation', 'maxLayersPerEncapsulation');
  if (construction.thermalModel === 'PHYSICAL' && construction.lossModel !== 'DETAILED') {
    throw badInput(
      'construction.thermalModel',
      'is PHYSICAL, which needs the eddy loss and the hot resistance. Set construction.lossModel to DETAILED.',
    );
  }
  return { ...construction, scatter: resolveOptionalGroup('construction.scatter', SCATTER, input?.scatter) };
}
