import type { BuiltIn } from '../convert/directive-call.ts';

/** `convert/markdown/hero.ts` tells its parts apart. */
export const hero: BuiltIn = {
  end: 'hero-end',
  run(call) {
    call.document.features.add('hero');
    return call.partial('hero', { content: call.content });
  },
};
