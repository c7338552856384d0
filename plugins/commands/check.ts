import { reportTranslations } from '../editions/translation-status.ts';
import { renderAndDiscard } from '../output/make.ts';
import { buildOnce, type Outcome, type SessionOptions } from '../pipeline/session.ts';
import type { Comparison } from './against/index.ts';

interface CheckOptions extends Pick<SessionOptions, 'dir' | 'drafts' | 'progress'> {
  /** The folder or the sitemap of the site that this one replaces. */
  against?: string;
}

/** A strict build that writes nothing, not even a cache. Pages are still rendered, so that a broken layout is found. */
export async function checkProject({
  against,
  ...options
}: CheckOptions): Promise<Outcome & { comparison?: Comparison }> {
  let comparison: Comparison | undefined;
  // Not `strict`, with which a warning would hide the faults that rendering finds.
  const outcome = await buildOnce({ ...options, cache: false }, async (plan) => {
    const { workspace, products, site, problems } = plan;
    reportTranslations(
      site.editions.map(({ build }) => build),
      problems,
    );
    await renderAndDiscard(products, workspace.layouts);
    if (against !== undefined) comparison = (await import('./against/index.ts')).compareWithOld(against, plan);
    return [];
  });
  return { ...outcome, ok: outcome.diagnostics.length === 0, comparison };
}
