import { checkLog } from '@xv6-grade/parser';
import type { CommandDefinition } from '../command.ts';
import { EXIT } from '../outcome.ts';
import { logCheckText } from '../terminal/log-check-text.ts';
import { readUserText, readWorkload } from '../user-files.ts';

export const checkCommand: CommandDefinition = {
  name: 'check',
  summary: 'check a console log against the formulas; needs no toolchain',
  declare: (command) =>
    command
      .argument('<log>', 'the console log, or - for standard input')
      .option('--input <file>', 'the workload that the log should match'),
  async run(command) {
    const [log] = command.args as [string];
    const workload = await readWorkload(command.opts<{ input?: string }>().input);
    const check = checkLog(await readUserText(log), workload);
    const status = check.problems.length === 0 ? EXIT.done : EXIT.verdict;
    return { json: check, text: logCheckText(check), status };
  },
};
