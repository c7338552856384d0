/** Every word of the interface, by its key under `strings`. */
export const STRINGS = {
  home: 'Documentation',
  skip: 'Skip to the text',
  menu: 'Menu',
  close: 'Close',
  navigation: 'Navigation',
  pages: 'Pages',
  sections: 'Sections',
  contents: 'On this page',
  breadcrumbs: 'You are here',
  pager: 'Previous and next page',
  previous: 'Previous',
  next: 'Next',
  pause: 'Pause',
  all_pages: 'All <count> pages',
  more: 'More',
  color_mode: 'Switch between light and dark',
  credit: 'Made with Composer',
  edit: 'Edit this page',
  last_updated: 'Last updated',
  enlarge: 'Show the image in full',
  draft: 'Draft',
  not_found: 'Page not found',
  not_found_text: 'There is no page at this address. It may have moved, or the link may be wrong.',
  to_home: 'Go to the start page',
  details: 'Details',
  dates: 'Date',
  book_contents: 'Contents',
  download: 'Download as <format>',
  references: 'References',
  terms: 'Index',
  see: 'see',
  page_number: 'Page <number>',

  language: 'Language',
  untranslated: 'This page has not been translated yet.',
  version: 'Version',
  other_version: 'You are reading about version <version>.',
  to_version: 'Go to version <version>',

  search: 'Search',
  search_results: 'Search results',
  search_busy: 'Searching…',
  search_none: 'No results for “<query>”',
  search_one: '1 page for “<query>”',
  search_many: '<count> pages for “<query>”',
  search_all: 'See all results',
  search_more: 'More results',
  search_failed: 'The search index could not be loaded. Check your connection and try again.',
  search_hint: 'Type in the search box at the top of the page.',
  search_needs_script: 'Search needs JavaScript. Turn it on, or use the navigation to find a page.',

  note: 'Note',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
  danger: 'Danger',
  task_done: 'Done',
  task_open: 'Not done',
  copy: 'Copy the code',
  copied: 'Copied',

  notes: 'Notes',
  note_back: 'Back to reference <number>',
  speaker_view: 'Speaker view',
};

/** The words that scripts need. Each page carries these. */
export const BROWSER_STRINGS = [
  'close',
  'enlarge',

  'search_busy',
  'search_none',
  'search_one',
  'search_many',
  'search_failed',

  'copy',
  'copied',

  'notes',
] as const satisfies (keyof typeof STRINGS)[];

export type BrowserString = (typeof BROWSER_STRINGS)[number];

export type StringKey = keyof typeof STRINGS;
