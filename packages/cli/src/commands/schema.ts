import { Argument } from 'commander';
import type { CommandDefinition } from '../command.ts';
import { jsonText } from '../terminal/json-text.ts';

export const schemaCommand: CommandDefinition = {
  name: 'schema',
  summary: 'print the JSON Schema of the result or of the config',
  declare: (command) => command.addArgument(new Argument('<name>').choices(['result', 'config'])),
  async run({ args: [name] }) {
    const { configSchema, resultSchema } = await import('@xv6-grade/grader');
    const { toJSONSchema } = await import('zod');
    // As input, a config needs no key that has a default, and a result may gain fields.
    const json = toJSONSchema(name === 'config' ? configSchema : resultSchema, { io: 'input' });
    return { json, text: jsonText(json) };
  },
};
