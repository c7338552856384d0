import { load } from 'cheerio';
import { assertWellFormedXml } from './validators.ts';

/** What each selector finds in a well-formed XML text: each element's text, or else its `href` or `term`. */
export async function queryXml(xml: string, ...selectors: string[]) {
  await assertWellFormedXml({ 'text.xml': xml });
  const $ = load(xml, { xml: true });
  return selectors.map((selector) =>
    $(selector)
      .toArray()
      .map((found) => $(found).text().trim() || $(found).attr('href') || $(found).attr('term')),
  );
}
