import fc from 'fast-check';
import { packArchive, packCheckpoint, unpackArchive, unpackCheckpoint } from '../../src/runs/formats';

const figure = fc.double({ noNaN: true });
const point = fc.record({
  massKg: figure,
  lossW: figure,
  encapsulationCount: fc.nat(1000),
  layerCount: fc.nat(100_000),
  innerDiameterMm: figure,
  meanWireDiameterMm: figure,
});

test('an archive comes back bit for bit', () => {
  const property = fc.property(fc.array(point), (archive) => {
    expect(unpackArchive(packArchive(archive))).toEqual(archive);
  });
  fc.assert(property, { seed: 1 });
});

test('a checkpoint keeps the numbers that JSON would lose', () => {
  const state = { numbers: [Infinity, -Infinity, NaN, -0, 5e-324, 0.1 + 0.2], none: null };
  expect(unpackCheckpoint(packCheckpoint(state))).toEqual(state);
});

test('what the first release stored stays readable', () => {
  expect(
    unpackArchive(Buffer.from('AWNgYGBgUAhzAFEMDpEQmnEmhH4wFUIzcEBpASitB6UNIfSNTgh9pN3BGAw4HdLAgMcBAA==', 'base64')),
  ).toEqual([
    {
      massKg: 88.5,
      lossW: 1600.25,
      encapsulationCount: 3,
      layerCount: 15,
      innerDiameterMm: 827,
      meanWireDiameterMm: 3.15,
    },
    {
      massKg: 101,
      lossW: 1400,
      encapsulationCount: 4,
      layerCount: 17,
      innerDiameterMm: 760.5,
      meanWireDiameterMm: 3.55,
    },
  ]);
  expect(
    unpackCheckpoint(Buffer.from('AfvPn6/ElZ6al1qUWJKZn+fJp8SWnpqXn5vqyOTHAAY/7KGMD/UqDEzVTAA=', 'base64')),
  ).toEqual({ generation: 7, genome: [1.5, Infinity] });
});

test.each([
  ['archive', unpackArchive],
  ['checkpoint', unpackCheckpoint],
])('an unknown format of %s is refused with the mend', (_, unpack) => {
  expect(() => unpack(Buffer.of(200, 0))).toThrow(/format 200.*Upgrade/);
});
