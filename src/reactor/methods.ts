// Each sheet names how it was computed. The tests in test/reactor make the checks that these texts claim.
import type { Method, Requirements } from './types';

const PAPER = 'Table 3 of Zhang, Zhao, Chen and Ma, Proceedings of the CSEE, 2010, no. 18';

const CIRCUIT: Method = {
  subject: 'Inductance and currents',
  method: 'Each layer is a current sheet, coupled in closed form; complex currents, scaled to the rated current.',
  checkedAgainst: `Grover's Nagaoka coefficients, NBS Circular 74, an independent quadrature, and ${PAPER}.`,
};

const VOLTAGE: Method = {
  subject: 'Voltage stress',
  method: 'The sum of the rms voltages at all frequencies, with overload, spread evenly over turns and height.',
  checkedAgainst: 'Its definition only. Surges and their uneven distribution are not modeled.',
};

const FIELD: Method = {
  subject: 'Stray field',
  method: 'The closed-form field of the current sheets in free air, with harmonics and without overload.',
  checkedAgainst: 'The formula on the axis, the dipole far away, and turns taken as filaments.',
};

const STANDARDS: Method = {
  subject: 'Standards',
  method: 'No conformity to IEC 60076-6 or IEEE C57.16 is claimed. The limits are those of the specification.',
  checkedAgainst: 'No standard.',
};

function lossMethod({ construction }: Requirements): Method {
  if (construction.lossModel === 'LOSS_FACTOR') {
    return { subject: 'Loss', method: `${construction.lossFactor} × I²R at 20 °C.`, checkedAgainst: `${PAPER}.` };
  }
  return {
    subject: 'Loss',
    method:
      `I²R at ${construction.referenceTemperatureC} °C and low-frequency eddy loss in the axial and radial field, ` +
      `at each frequency, plus ${construction.strayLossPercent} % of stray loss.`,
    checkedAgainst: 'A calculation with turns as filaments, at 50, 250 and 550 Hz. No measurement.',
  };
}

function thermalMethod({ construction }: Requirements): Method {
  const source = construction.lossModel === 'DETAILED' ? "each encapsulation's own loss" : 'the loss factor';
  return {
    subject: 'Temperature rise',
    method: `An empirical formula for natural convection, from ${source}, times a thermal factor of ${construction.thermalFactor}.`,
    checkedAgainst: `The default factor is fitted to the three temperatures in ${PAPER}: one reactor, about 0.3 m tall.`,
  };
}

function shortCircuitMethods({ duty }: Requirements): Method[] {
  if (!duty.shortCircuit) return [];
  const start = `${duty.ambientTemperatureC} °C plus the temperature rise`;
  return [
    {
      subject: 'Short circuit',
      method: `Adiabatic I²R heating of aluminum from ${start}. Eddy loss and forces are left out.`,
      checkedAgainst: 'A step-by-step integration of the heat balance. No measurement.',
    },
  ];
}

export function methodsFor(requirements: Requirements): Method[] {
  const specific = [lossMethod(requirements), thermalMethod(requirements), ...shortCircuitMethods(requirements)];
  return [CIRCUIT, ...specific, VOLTAGE, FIELD, STANDARDS];
}
