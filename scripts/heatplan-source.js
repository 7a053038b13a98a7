#!/usr/bin/env node
// The heatplan command, run from source without a build.
import "./register-tsx.js";

await import("../apps/cli/src/main.ts");
