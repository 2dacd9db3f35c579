// Plain JavaScript, since a thread loads it.
exports.die = () => new Promise(() => setTimeout(() => process.exit(1), 200));
exports.double = (value) => 2 * value;
