// pnpm prints a banner and a failure notice around every script, on standard output, where
// `pnpm grade --json` must leave one JSON document. Only that script is silenced, so that
// `pnpm install` still shows its errors.
const OPTIONS_WITH_A_VALUE = ['-C', '--dir', '-F', '--filter'];

function scriptName(words) {
  return words.find(
    (word, index) =>
      word !== 'run' && !word.startsWith('-') && !OPTIONS_WITH_A_VALUE.includes(words[index - 1]),
  );
}

module.exports = {
  hooks: {
    updateConfig: (config) =>
      scriptName(process.argv.slice(2)) === 'grade' ? { ...config, reporter: 'silent' } : config,
  },
};
