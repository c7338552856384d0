// The formats of books. The command line needs these before it loads the settings.
export const BOOK_FORMATS = ['pdf', 'docx', 'odt', 'epub'] as const;
export type BookFormat = (typeof BOOK_FORMATS)[number];

export const isBookFormat = (name: string): name is BookFormat => (BOOK_FORMATS as readonly string[]).includes(name);

/** Where a site offers its book. */
export const downloadOutput = (format: BookFormat): string => `book.${format}`;

/** A comment near the end of each book that Composer writes. A build knows such a file in the source by it. */
export const BOOK_MARK = 'Made with Composer';
