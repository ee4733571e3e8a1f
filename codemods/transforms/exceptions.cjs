module.exports = require('./support/transform-for.cjs')('exceptions');
