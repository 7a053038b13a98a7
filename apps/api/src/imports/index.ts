import "./sheets.ts";
import "./upserts.ts";
