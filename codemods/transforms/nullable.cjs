module.exports = require('./support/transform-for.cjs')('nullable');
