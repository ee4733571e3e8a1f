module.exports = require('./support/transform-for.cjs')('try-catch');
