// The options of mkdocstrings' Python handler, as ours.
import { childAt, type PlacedData } from '../../model/data.ts';
import type { Problems } from '../../model/diagnostic.ts';
import { didYouMean } from '../../model/suggest.ts';
import type { DocstringStyle, PythonOptions } from '../../reference/python/options.ts';
import { entriesOf, switchAt, textAt, textsAt } from '../shared/values.ts';

/** Each switch that hides a part when it is off, with our name for that part. */
const PARTS = {
  show_signature: 'signature',
  show_signature_annotations: 'annotations',
  show_bases: 'bases',
  show_overloads: 'overloads',
  show_docstring_description: 'text',
  ...Object.fromEntries(
    'attributes functions classes modules examples parameters type_parameters raises receives returns warns yields'
      .split(' ')
      .map((kind) => [`show_docstring_${kind}`, kind]),
  ),
};

const FOLLOWED = `heading heading_level toc_label members filters inherited_members members_order group_by_category
  show_root_heading show_root_toc_entry show_root_full_path show_root_members_full_path show_object_full_path
  show_if_no_docstring show_submodules merge_init_into_class docstring_style docstring_options summary show_source`;

/** These choose among looks, of which Composer has one, or ask for what it always does. */
const ALWAYS = `separate_signature signature_crossrefs show_symbol_type_heading show_symbol_type_toc show_labels line_length
  docstring_section_style parameter_headings type_parameter_headings annotations_path unwrap_annotated overloads_only
  relative_crossrefs scoped_crossrefs backlinks preload_modules find_stubs_package allow_inspection show_attribute_values
  show_signature_type_parameters show_docstring_other_parameters show_docstring_type_aliases`;

const NOT_FOLLOWED = `extensions force_inspection show_category_heading show_inheritance_diagram inheritance_diagram_direction
  modernize_annotations skip_local_inventory extra`;

const words = (text: string): string[] => text.split(/\s+/);
const KNOWN = [...Object.keys(PARTS), ...words(FOLLOWED), ...words(ALWAYS), ...words(NOT_FOLLOWED)];
/** The work of these extensions of Griffe is done here too. */
const DONE = /typingdoc|inherited_docstrings|warnings_deprecated|^dataclasses$/;

function isPattern(filter: string): boolean {
  try {
    return new RegExp(filter.replace(/^!/, '')) instanceof RegExp;
  } catch {
    return false;
  }
}

export function checkOptions(options: PlacedData | undefined, problems: Problems): void {
  for (const [key, given] of entriesOf(options)) {
    const { place, value } = given;
    const names = Array.isArray(value) ? value.map((one) => textAt(one) ?? entriesOf(one)[0]?.[0] ?? '') : [''];
    if (!KNOWN.includes(key)) problems.warn(place, `mkdocstrings has no option "${key}"`, didYouMean(key, KNOWN));
    else if (words(NOT_FOLLOWED).includes(key) && switchAt(given) !== false)
      for (const name of names.filter((one) => !DONE.test(one)))
        problems.notice(place, 'these options of mkdocstrings are not followed', undefined, `${key} ${name}`.trim());
    for (const filter of key === 'filters' ? textsAt(given).filter((one) => !isPattern(one)) : [])
      problems.warn(place, `the filter "${filter}" is no regular expression that Composer can read`);
  }
}

/** A switch, or a list of names. */
const choiceAt = (options: PlacedData, key: string): boolean | string[] | undefined =>
  Array.isArray(childAt(options, key)?.value) ? textsAt(options, key) : switchAt(options, key);

function filtersIn(options: PlacedData): PythonOptions['filters'] {
  if (!childAt(options, 'filters')) return ['!^_[^_]'];
  return textAt(options, 'filters') === 'public' ? 'public' : textsAt(options, 'filters').filter(isPattern);
}

export function pythonOptions(options: PlacedData): PythonOptions {
  const is = (key: string, usual = false): boolean => switchAt(options, key) ?? usual;
  const style = childAt(options, 'docstring_style') ? (textAt(options, 'docstring_style') ?? 'plain') : 'google';
  const [order = 'alphabetical'] = textsAt(options, 'members_order');
  const ofStyle =
    childAt(options, 'docstring_options', 'per_style_options', 'google') ?? childAt(options, 'docstring_options');
  const all = is('show_object_full_path');
  return {
    root: is('show_root_heading') ? 'heading' : is('show_root_toc_entry', true) ? 'contents' : 'none',
    fullNames: [is('show_root_full_path', true), is('show_root_members_full_path') || all, all],
    title: textAt(options, 'heading'),
    label: textAt(options, 'toc_label'),
    members: choiceAt(options, 'members'),
    filters: filtersIn(options),
    inherited: choiceAt(options, 'inherited_members') ?? false,
    order: order === 'source' ? order : order === '__all__' ? 'exports' : 'alphabetical',
    groupByKind: is('group_by_category', true),
    undocumented: is('show_if_no_docstring'),
    submodules: is('show_submodules'),
    mergeInit: is('merge_init_into_class'),
    skipInitSummary: switchAt(ofStyle, 'ignore_init_summary') ?? false,
    style: (/^(?:google|numpy|sphinx|plain)$/.test(style) ? style : 'auto') as DocstringStyle,
    summary: is('summary', entriesOf(childAt(options, 'summary')).length > 0),
    source: is('show_source', true),
    hidden: Object.entries(PARTS).flatMap(([key, part]) => (is(key, true) ? [] : part)),
  };
}
