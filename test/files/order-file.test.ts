import { Findings } from '../../src/files/problems';
import { readTexts } from '../../src/files/typed/fields';
import { readOrderFile } from '../../src/files/typed/order-file';
import { Problems } from '../../src/reactor/orders/problems';
import { xlsx } from './support';

async function read(content) {
  const terms = await readOrderFile(Buffer.from(content), undefined, new Findings());
  const problems = new Problems();
  const stated = readTexts(
    terms.map(({ fields, text }) => ({ path: fields[0].path, text })),
    problems,
  );
  problems.throwFirst();
  return stated;
}

const JSON_ORDER = JSON.stringify({
  order: {
    kind: 'SHUNT',
    systemVoltageKv: 13.8,
    currentA: 1200,
    tolerance: { minPercent: 0, maxPercent: 5 },
    harmonics: [{ order: 5, currentA: 30 }],
  },
  construction: { mandrelDiametersMm: [700, 800] },
});

test.each([
  [
    'lines',
    '# Ours\nkind = shunt\nsystem-voltage-kv: 13.8\ncurrentA = 1,200\ntolerance = 0/+5\nharmonics = 5: 30\nMandrels in stock = 700, 800',
  ],
  [
    'CSV',
    'Term,Value\nCustomer,Acme\nKind of reactor,Shunt reactor\nSystem voltage (V),"13,800"\nRated current,1.2,kA\nInductance tolerance,0/+5\nHarmonics,5: 30\nMandrels in stock,700,800',
  ],
  [
    'German CSV',
    'kind;SHUNT\r\nSystem voltage;13,8\r\nRated current;1200\r\ntolerance;0/+5\r\nharmonics;5: 30\r\nMandrels in stock [m];0,7;0,8',
  ],
  [
    'a Chinese workbook',
    xlsx({
      订单: [
        ['电抗器类型', '并联电抗器'],
        ['系统电压：', 13.8],
        ['额定电流（A）', 1200],
        ['电感允许偏差', '0/+5'],
        ['谐波', '5：30'],
        ['mandrelDiametersMm', 700, 800],
      ],
    }),
  ],
  ['JSON', JSON_ORDER],
  ['JSON in UTF-16', Buffer.from(`\ufeff${JSON_ORDER}`, 'utf16le')],
])('an order is read from %s', async (_, content) => {
  expect(await read(content)).toEqual({
    'order.kind': 'SHUNT',
    'order.systemVoltageKv': 13.8,
    'order.currentA': 1200,
    'order.tolerance': { minPercent: 0, maxPercent: 5 },
    'order.harmonics': [{ order: 5, currentA: 30 }],
    'construction.mandrelDiametersMm': [700, 800],
  });
});

test.each([
  ['kind = shunt\nsystem volts = 35', /Row 2: .*system volts.* is no term/],
  ['System voltage,10,35', /order.systemVoltageKv/],
  ['{ "kind": ', /no valid JSON/],
  ['{ "harmonics": [{ "order": 5 }] }', /list that cannot be read/],
])('%j is refused with its cause', (content, cause) => expect(read(content)).rejects.toThrow(cause));
