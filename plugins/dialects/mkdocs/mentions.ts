// PyMdown's short links into a repository's host: `#12`, `!34`, `user/repo#12` and `@user`.
import type { Token } from 'markdown-it';
import type { Extension } from '../../convert/context.ts';
import { textToken } from '../../convert/markdown/rules.ts';
import { replaceInText } from '../../convert/markdown/running-text.ts';
import { QuickToken } from '../../convert/quick-tokens.ts';

const USER = /@(?<user>[a-z\d][a-z\d-]{0,38})(?![/@]|\.\w)/;
const ISSUE = /(?<other>[\w-]{1,39}\/[\w.-]{1,100})?(?<sign>[#!])(?<number>[1-9]\d{0,8})/;
const MENTION = new RegExp(`(?<![\\w/&#@!.-])(?:${USER.source}|${ISSUE.source})(?![\\w-])`, 'gi');

function linkTokens(text: string, address: string): Token[] {
  const open = new QuickToken('link_open', 'a', 1);
  open.attrSet('href', address);
  return [open, textToken(text), new QuickToken('link_close', 'a', -1)];
}

export const mentions: Extension = (md, { mkdocs: { repository } }) => {
  if (!repository) return;
  const { origin, hostname } = new URL(repository);
  const folders = hostname.includes('gitlab')
    ? { '#': '-/issues', '!': '-/merge_requests' }
    : { '#': 'issues', '!': hostname.includes('bitbucket') ? 'pull-requests' : 'pull' };

  const addressOf = ({ user, other, sign, number }: Record<string, string | undefined>): string => {
    const home = other ? `${origin}/${other}` : repository.replace(/\/$/, '');
    return user ? `${origin}/${user}` : `${home}/${folders[sign === '!' ? '!' : '#']}/${number}`;
  };
  md.core.ruler.before('replacements', 'mentions', ({ tokens }) => {
    for (const token of tokens.filter(({ type }) => type === 'inline')) {
      replaceInText(token, MENTION, ({ 0: typed, groups = {} }, inLink) =>
        inLink ? undefined : linkTokens(typed, addressOf(groups)),
      );
    }
  });
};
