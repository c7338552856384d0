// What MkDocs would show and Composer leaves as text. Its author is told.
import type { Extension } from '../../convert/context.ts';
import { documentRule } from '../../convert/markdown/rules.ts';
import { placeOf } from '../../convert/origin.ts';

interface Kind {
  /** Global. Its group, if it has one, is the subject. */
  sign: RegExp;
  message: string;
  hint: string;
}

const SCRIPT_LINK: Kind = {
  sign: /\](?:: *|\()javascript:/gi,
  message: 'a link to "javascript:" shows as text',
  hint: 'write it as HTML, with a script of your own in "js"',
};

/** PyMdown has more names than GitHub. One of a single word could as well be something else. */
const UNKNOWN_EMOJI: Kind = {
  sign: /(?<![\w:])(:[a-z]+(?:_[a-z\d]+){1,9}:)(?![\w:])/g,
  message: 'these names of emoji are not known',
  hint: "use GitHub's name, or the character itself",
};

/** `a[i][j]` is no reference. */
const UNDEFINED_REFERENCE: Kind = {
  sign: /(?<![\w\]])(\[[^[\]]{1,300}\]\[[^[\]]{0,300}\])/g,
  message: 'these link references are not defined, and show as text',
  hint: 'add a line "[label]: address" to the page',
};

export const leftAsText: Extension = (md, { emoji }) => {
  const kinds = [SCRIPT_LINK, UNDEFINED_REFERENCE, ...(emoji ? [UNKNOWN_EMOJI] : [])];
  const report = documentRule(({ tokens }, { problems }) => {
    for (const token of tokens) {
      if (token.type !== 'inline' || !/:|\]\[/.test(token.content)) continue;
      const text = token.children?.map(({ type, content }) => (type === 'text' ? content : ' ')).join('') ?? '';
      for (const { sign, message, hint } of kinds)
        for (const [, subject] of text.matchAll(sign)) problems.notice(placeOf(token), message, hint, subject);
    }
  });
  md.core.ruler.before('filters', 'left_as_text', report);
};
