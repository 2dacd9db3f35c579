// Preloaded into the processes under measurement. It answers any message with the memory in use after a collection.
if (process.send) {
  process.on('message', () => {
    globalThis.gc();
    const { rss, heapUsed, external } = process.memoryUsage();
    const [residentMb, liveMb, peakMb] = [rss, heapUsed + external, process.resourceUsage().maxRSS * 1024].map(
      (bytes) => bytes / 1e6,
    );
    process.send({ residentMb, liveMb, peakMb });
  });
  process.channel.unref();
}
