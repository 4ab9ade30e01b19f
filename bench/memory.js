/** The heap and the array buffers that survive a full collection. The process needs --expose-gc. */
export function bytesInUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
