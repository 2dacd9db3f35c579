import { offload, stopOffloadThreads } from '../../src/offload/pool';

const [die, double] = ['die', 'double'].map((name) => offload('../test/offload/work', name));

afterAll(stopOffloadThreads);

test('calls that wait are answered after every thread has died', async () => {
  const fatal = Promise.allSettled(Array.from({ length: 4 }, () => die()));
  expect(await Promise.all([double(1), double(2)])).toEqual([2, 4]);
  expect((await fatal).map(({ status }) => status)).toEqual(Array(4).fill('rejected'));
}, 30_000);
