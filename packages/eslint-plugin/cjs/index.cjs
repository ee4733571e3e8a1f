// eslint-disable-next-line @typescript-eslint/no-require-imports -- this is the CommonJS entry
module.exports = require('../dist/index.js');
