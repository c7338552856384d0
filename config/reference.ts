// Turns the schema into the JSON Schema for editors, and into the list of settings for the manual.
import * as z from 'zod';
import { type Field, fieldOf } from './fields.ts';
import { SCHEMA } from './schema.ts';

export interface SettingInfo {
  /** Dotted, with `KEY` where the user chooses the name. */
  key: string;
  field: Exclude<Field, { type: 'group' }>;
}

export function allSettings(schema: z.ZodType = SCHEMA, key = ''): SettingInfo[] {
  const field = fieldOf(schema);
  if (field.type === 'group') {
    return Object.entries(field.keys).flatMap(([name, child]) => allSettings(child, key ? `${key}.${name}` : name));
  }
  const nested = field.type === 'open' && fieldOf(field.each).type === 'group';
  return [{ key, field }, ...(nested ? allSettings(field.each, `${key}.KEY`) : [])];
}

export function jsonSchema(): object {
  const schema = z.toJSONSchema(SCHEMA, {
    io: 'input',
    target: 'draft-7',
    override: ({ jsonSchema: node }) => {
      // `cols.break: md` is as good as the nested form.
      if (node.properties) node.patternProperties = { [`^(${Object.keys(node.properties).join('|')})\\.`]: {} };
    },
  });
  return { ...schema, title: 'Composer settings' };
}
