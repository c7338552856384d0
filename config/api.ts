// The settings of API reference.
import { group, list, oneOf, openMap, optional, required, text, toggle } from './fields.ts';

export const API_SETTINGS = {
  reference: openMap(
    group({
      python: optional(text, 'The folder of a Python package, or the file of a module.'),
      typescript: optional(text, "The entry point of a TypeScript library, or TypeDoc's JSON file."),
      openapi: optional(text, 'An OpenAPI or Swagger description.'),
      try: toggle('Gives each operation a form that sends its request.', false),
    }),
    'API reference, by the folder of the site that it goes into. Project level only.',
  ),
  python: group({
    paths: list('The folders in which packages are looked for. Project level only.', ['.', 'src']),
    docstrings: required(
      oneOf('auto', 'google', 'numpy', 'sphinx'),
      'The style of the sections in docstrings. Project level only.',
      'auto',
    ),
  }),
  inventories: list(
    "The `objects.inv` of other sites, each as an address, or as a file and its site's address. Project level only.",
  ),
};

export const API_KEYS = Object.keys(API_SETTINGS);

/** Where `composer inventories` keeps its downloads, from the project. */
export const INVENTORIES_FOLDER = '_inventories';
