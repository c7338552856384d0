import type { BuiltIn } from '../convert/directive-call.ts';
import { api } from './api.ts';
import { box } from './box.ts';
import { code } from './code.ts';
import { display } from './display.ts';
import { fold, foldGroup } from './fold.ts';
import { form } from './form.ts';
import { frame, youtube } from './frame.ts';
import { column, row } from './grid.ts';
import { header } from './header.ts';
import { hero } from './hero.ts';
import { icon } from './icon.ts';
import { metainfo } from './metainfo.ts';
import { contents, excerptBreak, metalist, readtime } from './page-facts.ts';
import { redirect } from './redirect.ts';
import { library, libraryBody, navigation, sitemap, tree } from './site-facts.ts';
import { spacer } from './spacer.ts';
import { tab, tabs } from './tabs.ts';

/** Every directive but `include`, which the converter carries out before any of these. */
export const DIRECTIVES: Record<string, BuiltIn> = {
  'fold-begin': fold,
  'fold-begin group': foldGroup,
  'box-begin': box,
  'hero-begin': hero,
  'row-begin': row,
  'column-begin': column,
  'tabs-begin': tabs,
  tab,

  metainfo,
  metalist,
  readtime,
  contents,

  tree,
  breadcrumbs: navigation('breadcrumbs'),
  pager: navigation('pager'),
  library,
  digest: libraryBody('digest'),
  sitemap,
  terms: libraryBody('terms'),

  code,
  api,
  header,
  spacer,
  break: excerptBreak,
  icon,
  form,
  frame,
  'frame youtube': youtube,
  display,
  redirect,
};
