import { placeMarginNotes } from './parts/margin-notes.ts';
import { setUpNotePreviews } from './parts/note-previews.ts';
import { markBackLink, unnestReferences } from './parts/note-references.ts';

placeMarginNotes();
// Previews come first, so that they can keep a first tap from following the reference.
setUpNotePreviews();
unnestReferences();
markBackLink();
