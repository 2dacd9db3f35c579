// A small database with one of everything that Aircore stores, made through the public API alone.
import { readFileSync } from 'node:fs';
import { packagePath } from '../../src/paths';
import { waitFor, waitForStatus, type Server } from '../support/server';
import { addFactory } from './factory';

const PAPER = { rating: { powerKvar: 50, voltageV: 317.5 } };
const FILTER = {
  rating: { inductanceMh: 5, currentA: 120, frequencyHz: 60 },
  limits: { maxHeightSpreadPercent: null, maxTemperatureRiseK: 90, maxTurnVoltageV: 100 },
  construction: { lossModel: 'DETAILED', strayLossPercent: 2, spiderArms: 6 },
  duty: { harmonics: [{ order: 5, currentA: 20 }], shortCircuit: { currentA: 1500, durationS: 1 } },
};
const SMALL = { populationSize: 24, archiveSize: 4, generations: 10, seed: 1 };
const WINDING = {
  innerDiameterMm: 700,
  encapsulations: [{ wireDiameterMm: 3, strands: 2, layers: [{ turns: 100.5 }, { turns: 99 }, { turns: 98 }] }],
};

export interface People {
  tokens: Record<'administrator' | 'editor' | 'viewer', string>;
  revokedToken: string;
  /** By the user's name. */
  passwords: Record<string, string>;
}

interface Issued {
  token: string;
  user: { id: string };
  record: { id: string };
}

async function addPeople(server: Server, projectId: string): Promise<People> {
  const member = async (name: string, role: string): Promise<Issued> => {
    const made = await server.ask<Issued>(`mutation { createUser(name: "${name}") { token user { id } } }`);
    const userId = made.user.id;
    await server.ask(
      `mutation { setProjectMember(projectId: "${projectId}", userId: "${userId}", role: ${role}) { id } }`,
    );
    return made;
  };
  const [editor, viewer] = [await member('Editor', 'EDITOR'), await member('查看者', 'VIEWER')];
  const spare = await server.ask<Issued>('mutation { createToken(name: "Spare") { token record { id } } }');
  await server.ask(`mutation { revokeToken(id: "${spare.record.id}") { id } }`);
  // No session or invitation is frozen, as either would expire.
  const password = 'a frozen password 密码';
  await server.request(`mutation { changePassword(newPassword: "${password}") }`, {}, editor.token);
  const leaver = await member('Leaver', 'EDITOR');
  await server.ask(`mutation { updateUser(id: "${leaver.user.id}", input: { disabled: true }) { id } }`);
  await addFactory(server, { id: editor.user.id, token: editor.token });
  const tokens = { administrator: server.token, editor: editor.token, viewer: viewer.token };
  return { tokens, revokedToken: spare.token, passwords: { Editor: password } };
}

async function specify(server: Server, projectId: string, name: string, requirements: object): Promise<string> {
  const input = { projectId, name, note: 'Two lines,\n\ta tab and a \\ backslash', requirements };
  const create = 'mutation ($input: CreateSpecificationInput!) { createSpecification(input: $input) { id } }';
  return (await server.ask(create, { input })).id;
}

async function startRun(server: Server, id: string, settings: object): Promise<string> {
  const start = `mutation ($id: ID!, $settings: RunSettingsInput, $key: String) {
    startRun(specificationId: $id, settings: $settings, idempotencyKey: $key) { id } }`;
  return (await server.ask(start, { id, settings: { ...SMALL, ...settings }, key: crypto.randomUUID() })).id;
}

async function completeRun(server: Server, specificationId: string, settings: object): Promise<string> {
  const id = await startRun(server, specificationId, settings);
  await waitForStatus(server, id, 'COMPLETED');
  return id;
}

/** Starts a run that is far too long to end by itself here, and returns when it has a front. */
async function beginLongRun(server: Server, specificationId: string, seed: number): Promise<string> {
  const settings = { searchSpace: 'PER_ENCAPSULATION', generations: 10_000, seed };
  const id = await startRun(server, specificationId, settings);
  await waitFor('a first front', async () => {
    const { latestGeneration } = await server.ask<{ latestGeneration: { number: number; archive: unknown[] } | null }>(
      `{ run(id: "${id}") { latestGeneration { number archive { massKg } } } }`,
    );
    return latestGeneration !== null && latestGeneration.number > 2 && latestGeneration.archive.length > 0;
  });
  return id;
}

async function addChoices(server: Server, runId: string, editorToken: string): Promise<void> {
  const { front } = await server.ask<{ front: { id: string }[] }>(`{ run(id: "${runId}") { front { id } } }`);
  const select = async (index: number, intent: string): Promise<string> => {
    const query = `mutation { made: selectDesign(designId: "${front.at(index)?.id}", intent: ${intent}, note: "For the tender") { id } }`;
    return (await server.request<{ made: { id: string } }>(query, {}, editorToken)).made.id;
  };
  await select(0, 'MATERIAL_SAVING');
  await select(-1, 'LOSS_SAVING');
  await server.ask(`mutation { withdrawSelection(id: "${await select(1, 'COMPROMISE')}") { id } }`);
  await server.ask(`mutation { updateDesign(id: "${front[0].id}", input: { name: "Lightest" }) { id } }`);
}

async function addOutsideDesigns(server: Server, projectId: string, specificationId: string): Promise<void> {
  await server.ask(
    `mutation ($winding: WindingInput!) {
      addDesign(specificationId: "${specificationId}", winding: $winding, name: "Sketch", note: "Breaks limits") { id } }`,
    { winding: WINDING },
  );
  const fileName = 'paper-table-3.csv';
  const contentBase64 = readFileSync(packagePath('examples', fileName), 'base64');
  const { stored } = await server.ask<{ stored: boolean }>(
    'mutation ($input: ImportDesignsInput!) { importDesigns(input: $input) { stored } }',
    { input: { projectId, fileName, contentBase64, requirements: PAPER } },
  );
  if (!stored) throw new Error(`${fileName} was not imported.`);
}

/** It leaves one run under way. Stop the server at once, to keep that run half finished. */
export async function populate(server: Server): Promise<People> {
  const project = await server.ask(
    'mutation { createProject(input: { name: "电抗器", description: "Shared" }) { id } }',
  );
  const people = await addPeople(server, project.id);

  const paper = await specify(server, project.id, '50 kvar', PAPER);
  const first = await completeRun(server, paper, { searchSpace: 'BALANCED' });
  await addChoices(server, first, people.tokens.editor);
  await addOutsideDesigns(server, project.id, paper);
  await completeRun(server, paper, { searchSpace: 'PER_ENCAPSULATION', seedFromHistory: true });
  const extension = await server.ask(`mutation { extendRun(id: "${first}", generations: 20) { id } }`);
  await waitForStatus(server, extension.id, 'COMPLETED');
  await server.ask(`mutation { updateRun(id: "${extension.id}", input: { name: "Longer", archived: true }) { id } }`);

  const closed = await server.ask('mutation { createProject(input: { name: "Archived" }) { id } }');
  const impossible = await specify(server, closed.id, 'Too cool', { ...PAPER, limits: { maxTemperatureRiseK: 2 } });
  await completeRun(server, impossible, { searchSpace: 'BALANCED' });
  await server.ask(`mutation { updateProject(id: "${closed.id}", input: { archived: true }) { id } }`);

  const filter = await specify(server, project.id, 'Filter', FILTER);
  await completeRun(server, filter, { searchSpace: 'BALANCED', algorithm: 'NSGA2' });
  const cancelled = await beginLongRun(server, filter, 2);
  await server.ask(`mutation { cancelRun(id: "${cancelled}") { id } }`);
  await waitForStatus(server, cancelled, 'CANCELLED');
  await beginLongRun(server, filter, 3);
  return people;
}
