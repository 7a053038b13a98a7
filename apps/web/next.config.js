/** @type {import("next").NextConfig} */
export default {
  // Types are checked by `typecheck`; a second check would only slow the first start.
  typescript: { ignoreBuildErrors: true },
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  images: { unoptimized: true },
  experimental: { optimizePackageImports: ["radix-ui"], turbopackFileSystemCacheForBuild: false },
};
