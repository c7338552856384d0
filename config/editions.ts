// The settings that give a site several editions. Their entries are read with their lines, in plugins/editions/.
import * as z from 'zod';
import { optional, toggle } from './fields.ts';

const settings = z.record(z.string(), z.unknown());

const languages = {
  schema: z.union([z.string(), z.array(z.string()), settings]),
  allowed: 'a list such as [en, de], or a map from each language to its own settings',
};

const versions = {
  schema: settings,
  allowed: 'a map from each name to `.`, a git ref, `{ folder: PATH }`, or `{ from: REF, aliases: [latest] }`',
};

export const EDITION_SETTINGS = {
  languages: optional(languages, 'The languages of the site. The first is the original. Project level only.'),
  untranslated: toggle('A page that a language lacks is shown there in the original. Project level only.', true),
  versions: optional(versions, "The versions of the site. The first is at the site's root. Project level only."),
};

export const EDITION_KEYS = Object.keys(EDITION_SETTINGS);
