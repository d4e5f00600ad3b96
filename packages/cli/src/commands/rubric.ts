import type { CommandDefinition } from '../command.ts';

export const rubricCommand: CommandDefinition = {
  name: 'rubric',
  summary: 'print the checks and their default points, as Markdown',
  declare: (command) => command,
  async run() {
    const { RUBRIC, rubricMarkdown } = await import('@xv6-grade/grader');
    return { json: RUBRIC, text: rubricMarkdown() };
  },
};
