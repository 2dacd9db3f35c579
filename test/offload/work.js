// Plain JavaScript, since a thread loads it.
exports.die = () => process.exit(1);
exports.double = (value) => 2 * value;
