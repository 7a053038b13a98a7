import "./actuals.ts";
import "./feed.ts";
import "./heat.ts";
import "./trace.ts";
