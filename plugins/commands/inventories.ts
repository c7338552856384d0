// The only command that uses the network.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { DIALECTS } from '../dialects/index.ts';
import { childAt, itemsOf } from '../model/data.ts';
import { type Diagnostic, Failure, messageOf, type Place, Problems } from '../model/diagnostic.ts';
import { inMebibytes, LIMITS } from '../model/limits.ts';
import { whenLoaded } from '../model/on-demand.ts';
import { inventorySource, parseInventory } from '../reference/inventories.ts';
import { openProject } from '../source/project.ts';

async function download(url: string, place: Place): Promise<Uint8Array> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(LIMITS.downloadSeconds * 1000) });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > LIMITS.inventoryBytes) throw new Error(`it is larger than ${inMebibytes(LIMITS.inventoryBytes)}`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const cause = messageOf((error instanceof Error && error.cause) || error);
    throw new Failure(place, `"${url}" cannot be downloaded: ${cause}`, 'an earlier copy stays as it is');
  }
}

interface Downloaded {
  saved: { file: string; symbols: number }[];
  diagnostics: Diagnostic[];
}

export async function downloadInventories(dir: string): Promise<Downloaded> {
  const problems = new Problems();
  const saved: Downloaded['saved'] = [];
  const note = (error: unknown): undefined => {
    if (!(error instanceof Failure)) throw error;
    return void problems.add([error.diagnostic]);
  };
  const project = await whenLoaded(() => openProject({ dir }, DIALECTS)).catch(note);
  problems.add(project?.settings.problems.list() ?? []);
  for (const placed of itemsOf(childAt(project?.top.placed, 'inventories'))) {
    const { url, file } = inventorySource(placed);
    const bytes = url && (await download(url, placed.place).catch(note));
    const entries = bytes && problems.attempt(() => parseInventory(bytes, url, placed.place));
    if (!project || !bytes || !entries) continue;
    const { real, refusal } = project.guard.locate(file);
    if (refusal) problems.error(placed.place, `"${file}" ${refusal}`);
    if (refusal) continue;
    mkdirSync(dirname(real), { recursive: true });
    writeFileSync(`${real}.part`, bytes);
    renameSync(`${real}.part`, real);
    saved.push({ file, symbols: entries.length });
  }
  return { saved, diagnostics: problems.report().diagnostics };
}
