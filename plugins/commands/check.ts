import { reportTranslations } from '../editions/translation-status.ts';
import { renderAndDiscard } from '../output/make.ts';
import { buildOnce, type Outcome, type SessionOptions } from '../pipeline/session.ts';

/** A strict build that writes nothing, not even a cache. Pages are still rendered, so that a broken layout is found. */
export async function checkProject(options: Pick<SessionOptions, 'dir' | 'drafts' | 'progress'>): Promise<Outcome> {
  // Not `strict`, with which a warning would hide the faults that rendering finds.
  const outcome = await buildOnce({ ...options, cache: false }, async ({ workspace, products, site, problems }) => {
    reportTranslations(
      site.editions.map(({ build }) => build),
      problems,
    );
    await renderAndDiscard(products, workspace.layouts);
    return [];
  });
  return { ...outcome, ok: outcome.diagnostics.length === 0 };
}
