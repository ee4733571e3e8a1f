module.exports = async (file, api, options) =>
  (await import('../dist/jscodeshift/transform.js')).transform('neverthrow', file, api, options);
