import { remember } from './lazy.ts';
import { byCodeUnit } from './order.ts';

/** A spot in a file. `file` is relative to the project, with `/`; lines and columns count from 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
  /** In a notebook. A report has it in the message. */
  cell?: number;
}

export interface Diagnostic extends Partial<Place> {
  severity: 'warning' | 'error';
  message: string;
  /** How to fix it, where one is known. */
  hint?: string;
}

/** One kind of thing that Composer left out or did not read. It never fails a build. Its place is the first. */
export interface Notice extends Partial<Place> {
  message: string;
  /** How often it was met. */
  count: number;
  /** The names of what it is about, each once. */
  subjects?: string[];
  hint?: string;
}

/** One occurrence of a notice. */
interface Remark extends Omit<Diagnostic, 'severity'> {
  severity: 'notice';
  subject?: string;
}

/**
 * What the stages pass on. Remarks are merged into notices only at the end, since they come from many pages and
 * threads.
 */
export type Finding = Diagnostic | Remark;

/** What a user is told. */
export interface Report {
  diagnostics: Diagnostic[];
  notices: Notice[];
}

export const isError = (finding: Finding): boolean => finding.severity === 'error';

function countByKind(remarks: Remark[]): Notice[] {
  const kinds = new Map<string, { first: Remark; count: number; subjects: Set<string> }>();
  for (const remark of remarks) {
    const kind = remember(kinds, remark.message, () => ({ first: remark, count: 0, subjects: new Set<string>() }));
    kind.count++;
    if (remark.subject) kind.subjects.add(remark.subject);
  }
  return [...kinds.values()].map(({ first: { severity, subject, ...first }, count, subjects }) => ({
    ...first,
    count,
    ...(subjects.size > 0 && { subjects: [...subjects] }),
  }));
}

/** Gathers problems. One that is met again, as in a file that many pages share, is kept once. */
export class Problems {
  readonly #found = new Map<string, Finding>();

  add(findings: readonly Finding[]): void {
    for (const one of findings) {
      const subject = one.severity === 'notice' ? one.subject : '';
      this.#found.set(`${one.file}:${one.line}:${one.column}:${one.message}:${subject}`, one);
    }
  }

  /** The message names the kind, and so is the same at every place. What differs, such as a name, is the `subject`. */
  notice(place: Place | undefined, message: string, hint?: string, subject?: string): void {
    this.add([{ severity: 'notice', ...place, message, ...(hint && { hint }), ...(subject && { subject }) }]);
  }

  warn(place: Place | undefined, message: string, hint?: string): void {
    this.add([{ severity: 'warning', ...place, message, ...(hint && { hint }) }]);
  }

  error(place: Place | undefined, message: string, hint?: string): void {
    this.add([{ severity: 'error', ...place, message, ...(hint && { hint }) }]);
  }

  /** Runs `work`; a Failure that it throws is recorded, at `place` if it names no file of its own. */
  attempt<T>(work: () => T, place?: Place): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.add([error.diagnostic.file ? error.diagnostic : { ...place, ...error.diagnostic }]);
      return undefined;
    }
  }

  get failed(): boolean {
    return [...this.#found.values()].some(isError);
  }

  /** By file and line, so that the order does not depend on which thread met a problem first. */
  list(): Finding[] {
    return [...this.#found.values()].sort(
      (a, b) =>
        byCodeUnit(a.file ?? '', b.file ?? '') || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
    );
  }

  report(): Report {
    const findings = this.list().map(({ cell, ...one }) =>
      cell && one.severity !== 'notice' ? { ...one, message: `${one.message} (cell ${cell})` } : one,
    );
    return {
      diagnostics: findings.filter((one) => one.severity !== 'notice'),
      notices: countByKind(findings.filter((one) => one.severity === 'notice')),
    };
  }
}

/** A problem in the user's files that ends the work at hand. It is reported without a stack trace. */
export class Failure extends Error {
  readonly diagnostic: Diagnostic;

  constructor(place: Place | undefined, message: string, hint?: string, cause?: unknown) {
    super(message, { cause });
    this.diagnostic = { severity: 'error', ...place, message, ...(hint && { hint }) };
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The `code` of a system error, such as `ENOENT`. */
export const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error ? String(error.code) : undefined;
