/** @type {import("next").NextConfig} */
export default {
  // Types are checked by `typecheck`; a second check would only slow the first start.
  typescript: { ignoreBuildErrors: true },
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  images: { unoptimized: true },
  experimental: {
    optimizePackageImports: ["radix-ui"],
    turbopackFileSystemCacheForBuild: false,
    // A page's code is loaded when it is first asked for, so a server that has just started answers at once.
    preloadEntriesOnStart: false,
  },
};
