import { Float, ID, registerEnumType } from 'type-graphql';
import type * as units from '../../catalog/units/test-records';
import type * as evaluation from '../../reactor/testing/evaluation';
import type * as measured from '../../reactor/testing/measurements';
import { DateTime, Day } from '../scalars';
import { inputType, NULLABLE, objectType, type FieldTable } from '../sheets/declare';

const TestQuantity: { [Quantity in evaluation.TestQuantity]: Quantity } = {
  INDUCTANCE: 'INDUCTANCE',
  DC_RESISTANCE: 'DC_RESISTANCE',
  LOSS: 'LOSS',
  RISE: 'RISE',
};

registerEnumType(TestQuantity, {
  name: 'TestQuantity',
  description: 'What was measured.',
  valuesConfig: {
    INDUCTANCE: { description: 'In mH.' },
    DC_RESISTANCE: { description: 'In Ω, at the reference temperature.' },
    LOSS: { description: 'In W, at the reference temperature and the rated current, without harmonics.' },
    RISE: { description: 'In K, by resistance, at the heat run’s current and ambient temperature.' },
  },
});

const RESISTANCE: FieldTable<measured.ResistanceReading> = {
  resistanceOhm: [Float, 'Between the terminals.'],
  temperatureC: [Float, 'Of the winding, during the reading.'],
};

const LOSS: FieldTable<measured.LossReading> = {
  lossW: [Float, 'At the rated frequency.'],
  temperatureC: [Float, 'Of the winding, during the reading.'],
  currentA: [Float, 'During the reading. Null: the rated current.', NULLABLE],
};

const HEAT_RUN: FieldTable<measured.HeatRun> = {
  currentA: [Float, 'At the rated frequency.'],
  ambientTemperatureC: [Float, 'Of the air on the test floor.'],
  meanRiseK: [Float, 'The rise by resistance, of the whole winding.'],
  altitudeM: [Float, 'Of the test floor. Null: sea level.', NULLABLE],
};

/** The fields that a record has as an input and as an output. */
function unitTest(declare: typeof objectType, ending: string): FieldTable<units.UnitTest> {
  return {
    serialNumber: [String, 'Of the coil. A coil may have several records.'],
    builtOn: [Day, 'When it was built.', NULLABLE],
    testedOn: [Day, 'When it was tested.', NULLABLE],
    note: [String, 'Free text.', NULLABLE],
    middleCoil: [Boolean, 'Whether it is the middle coil of a stack.', NULLABLE],
    inductanceMh: [Float, 'At the rated frequency.', NULLABLE],
    dcResistance: [declare(`ResistanceReading${ending}`, 'A resistance as read.', RESISTANCE), 'As read.', NULLABLE],
    loss: [declare(`LossReading${ending}`, 'A loss as read.', LOSS), 'As read.', NULLABLE],
    heatRun: [declare(`HeatRun${ending}`, 'A heat run to a steady temperature.', HEAT_RUN), 'Its heat run.', NULLABLE],
  };
}

export const TestRecordInput = inputType<units.UnitTest & { designId: string }>(
  'TestRecordInput',
  'One built coil, and what was measured on it while it stood alone.',
  { designId: [ID, 'The design that it was wound to.'], ...unitTest(inputType, 'Input') },
);

export const TestResult = objectType<Omit<evaluation.TestResult, 'factor' | 'questioned'>>(
  'TestResult',
  'A reading beside the figure that was computed for it.',
  {
    quantity: [TestQuantity, 'What it is, and in which unit.'],
    measured: [Float, 'The reading, corrected as `quantity` says.'],
    computed: [Float, 'For the coil alone, with the design’s own models and factors.'],
  },
);

const EVALUATION: FieldTable<evaluation.Evaluation> = {
  modelVersion: [String, 'Of the model that computed its results.'],
  referenceTemperatureC: [Float, 'To which resistance and loss are corrected: that of the design.'],
  results: [[TestResult], 'One for each reading.'],
};

export const TestEvaluation = objectType<evaluation.Evaluation>(
  'TestEvaluation',
  'Measured beside computed.',
  EVALUATION,
);

type Shown = 'id' | 'createdAt' | 'withdrawnAt' | 'withdrawalReason';

/** Its resolvers get a `units.TestRecord`. */
export const TestRecord = objectType<units.UnitTest & evaluation.Evaluation & Pick<units.TestRecord, Shown>>(
  'TestRecord',
  'One built coil and how it tested. It never changes, and stays on record when withdrawn.',
  {
    id: [ID, 'Its id.'],
    ...unitTest(objectType, ''),
    ...EVALUATION,
    createdAt: [DateTime, 'When it was recorded.'],
    withdrawnAt: [DateTime, 'When it was withdrawn. Null while it stands.', NULLABLE],
    withdrawalReason: [String, 'Why it was withdrawn.', NULLABLE],
  },
);
