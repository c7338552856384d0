import type { Code } from './model.ts';

export const codeText = (code: Code): string =>
  code.map((part) => (typeof part === 'string' ? part : part.text)).join('');

export const joined = (parts: Code[], separator: string): Code =>
  parts.flatMap((part, index) => (index > 0 ? [separator, ...part] : part));
