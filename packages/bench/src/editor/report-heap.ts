// Loaded into the server, under --expose-gc. It answers any message with the memory that is in use.
process.on('message', () => {
  globalThis.gc?.();
  process.send?.(process.memoryUsage());
});
