// What `markdown.dialect: hugo` adds: shortcodes, with those of the Docsy theme, and Hugo's addresses and order.
import type { Pattern } from '../../convert/components/definitions.ts';
import type { Dialect } from '../dialect.ts';
import { calloutPattern } from '../shared/components/patterns.ts';
import { place } from './place.ts';
import { readHugo } from './settings.ts';
import { shortcodes } from './shortcodes.ts';

const BY_COLOR: Record<string, string> = { warning: 'warning', danger: 'danger', success: 'tip' };

const alert: Pattern = ({ props }) => calloutPattern(BY_COLOR[props.color ?? '']);

const figure: Pattern = ({ props }) => {
  const image = `![<alt>](<src>)${props.width ? '{width="<width>"}' : ''}`;
  const caption = [props.title && '**<title>**', props.caption, props.attr].filter(Boolean).join(' ');
  return `::: {.my-4}\n${props.link ? `[${image}](<link>)` : image}\n\n${caption && `[${caption}]{.small}`}\n:::`;
};

const COMPONENTS: Record<string, Pattern> = {
  figure,
  details: ({ props }) => `fold-begin 0 ${props.open === 'true' ? 1 : 0} 0 ${props.summary ? '<summary>' : 'Details'}`,
  highlight: '<content>',
  youtube: 'frame youtube <id><1>',
  alert,
  pageinfo: alert,
  tabpane: 'tabs-begin',
  tab: ({ props }) => (props.disabled === 'true' ? '<content>' : 'tab <header><1>'),
};

export const dialect: Dialect = { text: [shortcodes], components: COMPONENTS, place, readSettings: readHugo };
