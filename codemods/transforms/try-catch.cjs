module.exports = async (file, api, options) =>
  (await import('../dist/jscodeshift/transform.js')).transform('try-catch', file, api, options);
