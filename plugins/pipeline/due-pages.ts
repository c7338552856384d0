// A page whose date is still to come is a draft. Its record stays as it was converted, so that it can be cached.
import type { Problems } from '../model/diagnostic.ts';
import type { PageRecord } from '../model/record.ts';

/** The same map if no page is held back. */
export function holdingFuturePages(records: Map<string, PageRecord>, problems: Problems): Map<string, PageRecord> {
  const now = Date.now();
  const early = [...records.values()].filter(({ facts }) => !facts.draft && (facts.dueAt ?? 0) > now);
  if (early.length === 0) return records;
  const all = new Map(records);
  for (const record of early) {
    const { facts, factsKey } = record;
    const hint = 'the first build on or after that day publishes them';
    problems.notice({ file: facts.file }, 'pages that are dated in the future are drafts', hint, facts.file);
    all.set(facts.file, { ...record, facts: { ...facts, draft: true }, factsKey: `${factsKey} early` });
  }
  return all;
}
