const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const CHARACTERS: Record<string, string> = {
  ...Object.fromEntries(Object.entries(ENTITIES).map(([character, entity]) => [entity, character])),
  '&#39;': "'",
  '&#92;': '\\',
};

/** For text and double-quoted attributes, in HTML and XML alike. */
export const escapeHtml = (text: string): string =>
  /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (found) => ENTITIES[found] ?? found) : text;

/** Undoes our own escaping, and that of Nunjucks. */
export const decodeEntities = (html: string): string =>
  html.replace(/&(?:amp|lt|gt|quot|#39|#92);/g, (found) => CHARACTERS[found] ?? found);

/** The text of a short piece of HTML that we rendered ourselves. */
export const textOfHtml = (html: string): string => decodeEntities(html.replace(/<[^>]*>|\0[\w-]+\0/g, ''));

/** JSON that is safe inside a `<script>` element. */
export const scriptJson = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

/** Replaces control characters, which XML forbids and terminals obey. Tabs and line feeds stay. */
export const printable = (text: string): string =>
  text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]|\p{Surrogate}/gu, '\ufffd');
