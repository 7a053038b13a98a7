/** Stands in for the forecast's threads, which saves starting three of them for each test's plant. */
import { project } from "../../src/forecast/projection.ts";

const ownThread = () => ({ run: (request) => project(request) });

export { ownThread as questionThread, ownThread as remedyThread, ownThread as whatIfThread };
