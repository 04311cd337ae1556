// Loaded into the server under test: on SIGUSR2 it prints the heap that survives a collection.
process.on("SIGUSR2", () => {
  globalThis.gc();
  console.log(`heap ${process.memoryUsage().heapUsed}`);
});
