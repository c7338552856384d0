import type { Node, Program } from '@babel/types';
import { Failure } from '../../../model/diagnostic.ts';
import { requireLibrary } from '../../../model/lazy.ts';
import { inMebibytes, LIMITS } from '../../../model/limits.ts';

/** Reads JavaScript, or TypeScript if the file's name says so. The parser is loaded by the first call. */
export function parseScript(text: string, file: string): Program {
  if (Buffer.byteLength(text) > LIMITS.yamlBytes)
    throw new Failure({ file }, `the script is larger than the limit of ${inMebibytes(LIMITS.yamlBytes)}`);
  const { parse } = requireLibrary<typeof import('@babel/parser')>('@babel/parser');
  try {
    return parse(text, {
      sourceType: 'unambiguous',
      attachComment: false,
      allowReturnOutsideFunction: true,
      plugins: [/\.[cm]?ts$/i.test(file) ? 'typescript' : 'jsx', 'deprecatedImportAssert'],
    }).program;
  } catch (error) {
    if (!(error instanceof SyntaxError && 'loc' in error)) throw error;
    const { line, column } = error.loc as { line: number; column: number };
    const reason = error.message.replace(/\.? \(\d+:\d+\)$/, '');
    throw new Failure({ file, line, column: column + 1 }, `the script has a syntax error: ${reason}`);
  }
}

const isNode = (part: unknown): part is Node => typeof part === 'object' && part !== null && 'type' in part;

export const childrenOf = (node: Node): Node[] => Object.values(node).flat().filter(isNode);

/** The name of a variable, or the last name in `a.b.c`. */
export function lastName(node: Node): string {
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression')
    return node.computed ? '' : lastName(node.property);
  return node.type === 'Identifier' ? node.name : '';
}
